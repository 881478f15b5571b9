// A model need not list its columns. Those that a row has loaded count as declared.
import { hasMethod, type Library, type Link, type MemberKind } from './library.js';

interface Relation {
  name: string;
  isObjectionBelongsToOneRelation?: boolean;
  ownerProp: { props: string[] };
}

interface Row {
  $modelClass: {
    getRelations(): Record<string, Relation>;
    getJsonSchema(): { properties?: object } | null;
  };
}

function isRow(value: unknown): value is Row {
  return hasMethod(value, '$toDatabaseJson');
}

function kindIn(row: Row, key: string): MemberKind | undefined {
  if (key.startsWith('$')) return 'internal';
  const { $modelClass } = row;
  const declaring = [row, $modelClass.getRelations(), $modelClass.getJsonSchema()?.properties];
  return declaring.some((each) => each && Object.hasOwn(each, key)) ? 'column' : undefined;
}

function linksOf(row: Row): Link[] {
  return Object.values(row.$modelClass.getRelations())
    .filter((relation) => relation.isObjectionBelongsToOneRelation)
    .flatMap(({ name, ownerProp }) => ownerProp.props.map((key): Link => [name, key]));
}

export const objection: Library = {
  sortOf: (object) => (isRow(object) ? 'entity' : undefined),
  memberKind: (object, key) => (isRow(object) ? kindIn(object, key) : undefined),
  links: (object) => (isRow(object) ? linksOf(object) : undefined),
};
