import type { TableColumnOptions, TableForeignKeyOptions } from 'typeorm';

export const id: TableColumnOptions = {
  name: 'id',
  type: 'integer',
  isPrimary: true,
  isGenerated: true,
  generationStrategy: 'increment',
};

export const columns = (type: string, ...names: string[]): TableColumnOptions[] =>
  names.map((name) => ({ name, type }));

export const optionalColumns = (type: string, ...names: string[]): TableColumnOptions[] =>
  names.map((name) => ({ name, type, isNullable: true }));

export const belongsTo = (...parents: string[]): TableForeignKeyOptions[] =>
  parents.map((parent) => ({
    columnNames: [`${parent}_id`],
    referencedTableName: parent,
    referencedColumnNames: ['id'],
  }));
