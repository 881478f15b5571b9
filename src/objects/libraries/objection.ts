// A model does not list its columns, so any other key of a row may be one.
import { hasMethod, type Library, type Link } from './library.js';

/** The keys that tell `upsertGraph` what to do with an item, by the static that can rename each. */
const DIRECTIVES = {
  uidProp: '#id',
  uidRefProp: '#ref',
  dbRefProp: '#dbRef',
  graphUnrelateProp: '#unrelate',
  graphDeleteProp: '#delete',
};

interface Relation {
  name: string;
  isObjectionBelongsToOneRelation?: boolean;
  ownerProp: { props: string[] };
}

interface Row {
  $modelClass: Record<string, unknown> & {
    getRelations(): Record<string, Relation>;
    propertyNameToColumnName(name: string): string;
  };
}

function isRow(value: unknown): value is Row {
  return hasMethod(value, '$toDatabaseJson');
}

function isReserved({ $modelClass }: Row, key: string): boolean {
  return key.startsWith('$') || Object.keys(DIRECTIVES).some((name) => $modelClass[name] === key);
}

function linksOf(row: Row): Link[] {
  return Object.values(row.$modelClass.getRelations())
    .filter((relation) => relation.isObjectionBelongsToOneRelation)
    .flatMap(({ name, ownerProp }) => ownerProp.props.map((key): Link => [name, key]));
}

export const objection: Library = {
  memberKind(object, key) {
    if (isRow(object) && isReserved(object, key)) return 'internal';
    // A new item is plain data until it is saved, and so a directive counts in any object.
    return Object.values(DIRECTIVES).includes(key) ? 'directive' : undefined;
  },
  relationOrders: Object.values(DIRECTIVES),
  links: (object) => (isRow(object) ? linksOf(object) : undefined),
  columnName: (object, key) =>
    isRow(object) ? object.$modelClass.propertyNameToColumnName(key) : undefined,
};
