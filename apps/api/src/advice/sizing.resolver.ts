import { Args, Query, Resolver } from '@nestjs/graphql';
import type { Design } from '@normcheck/advice';
import { inLocale } from '@normcheck/project';
import { axesText, cellText, chartSvg, designName, keysOf, legendOf, markOf } from '@normcheck/reports';
import { localeOf } from '../common/locale.args';
import { Jobs } from '../jobs/jobs';
import { SelectionArgs, TableArgs } from './sizing.args';
import { SelectionModel, SpanTablesModel } from './sizing.model';

@Resolver()
export class SizingResolver {
  constructor(private readonly jobs: Jobs) {}

  @Query(() => SelectionModel, { description: 'The lightest decks, slabs or beams that pass for a span and a load.' })
  async select(@Args() args: SelectionArgs): Promise<unknown> {
    const [selection, locale] = [await this.jobs.run('long', 'select', args), localeOf(args)];
    const named = (designs: Design[]): object[] =>
      designs.map((design) => ({ ...design, name: designName(design, locale) }));
    return inLocale(
      { ...selection, designs: named(selection.designs), unconfirmed: named(selection.unconfirmed) },
      locale,
    );
  }

  @Query(() => SpanTablesModel, {
    description: 'Load-span tables and charts of a deck, with the governing check of each cell.',
  })
  async tables(@Args() args: TableArgs): Promise<unknown> {
    const [all, locale] = [await this.jobs.run('long', 'tables', args), localeOf(args)];
    const keys = keysOf(all, locale);
    const tables = all.tables.map((table) => ({
      ...table,
      chart: chartSvg(table, all, locale),
      rows: table.rows.map(({ value, cells }) => ({
        value,
        cells: cells.map((cell) => ({ ...cell, text: cellText(cell, all, locale), mark: markOf(cell, keys) })),
      })),
    }));
    return inLocale({ ...all, tables, axes: axesText(all, locale), legend: legendOf(all, locale) }, locale);
  }
}
