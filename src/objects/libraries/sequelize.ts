// Versions 6 and 7. In 7, the members that describe a model in 6 throw when they are read.
import { hasMethod, type Library, type Link, type MemberKind } from './library.js';

interface Attribute {
  type?: { key?: string; getDataTypeId?(): string };
}

interface Association {
  as: string;
  associationType: string;
  foreignKey: string;
  accessors: Record<string, string>;
}

interface Row {
  rawAttributes: Record<string, Attribute>;
  constructor: {
    modelDefinition?: { attributes: Map<string, Attribute>; versionAttributeName?: string };
    associations: Record<string, Association>;
    _versionAttribute?: string;
  };
}

function isRow(value: unknown): value is Row {
  return hasMethod(value, 'setDataValue') && 'rawAttributes' in value;
}

/** The attribute of that name, unless it is the version column for optimistic locking. */
function attributeOf(row: Row, key: string): Attribute | undefined {
  const { constructor } = row;
  const definition = constructor.modelDefinition;
  if (definition)
    return key === definition.versionAttributeName ? undefined : definition.attributes.get(key);
  const isListed = Object.hasOwn(row.rawAttributes, key) && key !== constructor._versionAttribute;
  return isListed ? row.rawAttributes[key] : undefined;
}

function kindIn(row: Row, key: string): MemberKind {
  if (Object.hasOwn(row.constructor.associations, key)) return 'association';
  const attribute = attributeOf(row, key);
  if (!attribute) return 'internal';
  const { type } = attribute;
  return (type?.getDataTypeId?.() ?? type?.key) === 'VIRTUAL' ? 'virtual' : 'column';
}

function accessorsOf(row: Row): string[] {
  const associations = Object.values(row.constructor.associations);
  const accessors = associations.flatMap((association) => Object.values(association.accessors));
  return [...accessors, 'setAttributes', 'setDataValue', 'getDataValue'];
}

function linksOf(row: Row): Link[] {
  return Object.values(row.constructor.associations)
    .filter(({ associationType }) => associationType === 'BelongsTo')
    .map(({ as, foreignKey }) => [as, foreignKey]);
}

export const sequelize: Library = {
  sortOf: (object) => (isRow(object) ? 'entity' : undefined),
  memberKind: (object, key) => (isRow(object) ? kindIn(object, key) : undefined),
  falseAccessors: (object) => (isRow(object) ? accessorsOf(object) : undefined),
  links: (object) => (isRow(object) ? linksOf(object) : undefined),
};
