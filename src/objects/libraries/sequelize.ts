import { isObject } from '../../shape/values.js';
import { hasMethod, type Library, type MemberKind } from './library.js';

interface Row {
  rawAttributes: Record<string, { type?: { key?: string } }>;
  constructor: {
    associations: Record<string, { accessors: Record<string, string> }>;
    _versionAttribute?: string;
  };
}

function isRow(value: unknown): value is Row {
  return hasMethod(value, 'setDataValue') && isObject(value.rawAttributes);
}

function kindIn({ rawAttributes, constructor }: Row, key: string): MemberKind {
  if (Object.hasOwn(constructor.associations, key)) return 'association';
  if (!Object.hasOwn(rawAttributes, key) || key === constructor._versionAttribute)
    return 'internal';
  return rawAttributes[key]?.type?.key === 'VIRTUAL' ? 'virtual' : 'column';
}

function accessorsOf(row: Row): string[] {
  const associations = Object.values(row.constructor.associations);
  const accessors = associations.flatMap((association) => Object.values(association.accessors));
  return [...accessors, 'setAttributes', 'setDataValue', 'getDataValue'];
}

export const sequelize: Library = {
  sortOf: (object) => (isRow(object) ? 'entity' : undefined),
  memberKind: (object, key) => (isRow(object) ? kindIn(object, key) : undefined),
  falseAccessors: (object) => (isRow(object) ? accessorsOf(object) : undefined),
};
