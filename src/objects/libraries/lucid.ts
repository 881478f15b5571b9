// A row is a Proxy, which serves the columns and the loaded relations.
import type { Members } from '../../shape/values.js';
import { descriptorOf } from '../members.js';
import { hasMethod, looksPrivate, type Library, type Link, type MemberKind } from './library.js';

interface Relation {
  type: string;
  /** Known once the relation has booted. */
  foreignKey: string;
  boot(): void;
}

interface Row {
  $attributes: Members;
  constructor: {
    $columnsDefinitions: Map<string, unknown>;
    $relationsDefinitions: Map<string, Relation>;
  };
}

function isRow(value: unknown): value is Row {
  return hasMethod(value, '$getAttribute') && hasMethod(value, '$setRelated');
}

function kindIn(row: Row, key: string): MemberKind {
  if (row.constructor.$columnsDefinitions.has(key)) return 'column';
  if (row.constructor.$relationsDefinitions.has(key)) return 'association';
  return !looksPrivate(key) && descriptorOf(row, key)?.set ? 'virtual' : 'internal';
}

function linksOf(row: Row): Link[] {
  return [...row.constructor.$relationsDefinitions]
    .filter(([, { type }]) => type === 'belongsTo')
    .map(([name, relation]) => {
      relation.boot();
      return [name, relation.foreignKey];
    });
}

export const lucid: Library = {
  sortOf: (object) => (isRow(object) ? 'entity' : undefined),
  memberKind: (object, key) => (isRow(object) ? kindIn(object, key) : undefined),
  unlistedFields: (object) => (isRow(object) ? Object.keys(object.$attributes) : undefined),
  links: (object) => (isRow(object) ? linksOf(object) : undefined),
};
