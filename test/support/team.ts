import { client, normcheck, serve } from './command';
import { newDatabase } from './databases';

export const PASSWORD = 'a long password';

/** A server with two designers and a reviewer, each with a client. */
export async function team(name) {
  const database = await newDatabase(name);
  const server = await serve(database, '--no-demo');
  const people = {};
  for (const [who, role] of Object.entries({ designer: 'designer', colleague: 'designer', reviewer: 'reviewer' })) {
    await normcheck(['user', 'add', who, '--role', role, '--database', database], { input: PASSWORD });
    const { logIn } = await server.data(`mutation { logIn(name: "${who}", password: "${PASSWORD}") { token } }`);
    const headers = { authorization: `Bearer ${logIn.token}` };
    people[who] = { ...client(server.url, headers), headers };
  }
  const download = (path, who = 'designer') => fetch(new URL(path, server.url), { headers: people[who].headers });
  return { database, server, download, ...people };
}

export const codeOf = ({ errors }) => errors?.[0].extensions.code;
