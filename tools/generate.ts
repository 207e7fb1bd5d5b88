import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { loadRulebook } from '@normcheck/audit';
import { projectJsonSchema } from '@normcheck/project';
import { jsonText } from '@normcheck/reports';
import { errataReference } from './docs/errata-reference';
import { failureModeReference } from './docs/failure-modes';
import { fieldReference } from './docs/field-reference';
import { graphqlSchema } from './docs/graphql-schema';
import { projectTypes } from './docs/project-types';
import { ruleReference } from './docs/rule-reference';
import { validationPage } from './docs/validation-page';
import { webTypes } from './docs/web-types';

const schema = await graphqlSchema();
const files = {
  'docs/project.schema.json': jsonText(projectJsonSchema()),
  'docs/fields.md': fieldReference(),
  'docs/rules.md': ruleReference(loadRulebook()),
  'docs/failure-modes.md': failureModeReference(loadRulebook()),
  'docs/errata.md': errataReference(loadRulebook()),
  'docs/validation.md': await validationPage(),
  'libs/package/src/project-types.ts': projectTypes(),
  'apps/api/schema.graphql': schema,
  'apps/web/src/api/generated.ts': await webTypes(schema),
};

for (const [path, content] of Object.entries(files)) {
  if (!process.argv.includes('--check')) {
    writeFileSync(path, content);
  } else if (!existsSync(path) || readFileSync(path, 'utf8') !== content) {
    console.error(`${path} is out of date: run npm run generate`);
    process.exitCode = 1;
  }
}
