// Reports `edit({ ...row, ...body })`. A builder trusts the record that it starts from, so it never
// checks that body.
import ts from 'typescript';
import { editOf, modelOf, uncheckedPath, type Edit } from '../facts/builders.js';
import { indexesAt, propertiesAt, type Key } from '../facts/keys.js';
import { ANY_KEY } from '../facts/locks.js';
import { valuesGivenTo } from '../facts/typeorm.js';
import { casesAt, fieldsOf, isBlank, isObject, requires } from '../facts/types.js';
import type { Finding } from '../messages.js';
import { isBuilderResult } from '../tracing/builder-uses.js';
import {
  flattened,
  isProperty,
  keysOfLayer,
  layersOf,
  overlaysIn,
  valueOfProperty,
} from '../tracing/layers.js';
import { mayBeNewRecord } from '../tracing/new-records.js';
import { namesOfSteps, placeOf, stepsBetween, type Place } from '../tracing/places.js';
import { producersOf } from '../tracing/variables.js';
import { firstOf } from './walk.js';

/** An object that is merged into the record, and the path of a field that it may overwrite. */
interface Overwrite {
  node: ts.Expression;
  path: string[];
}

/** Whether the value comes from the record alone, as `row.data` and `parseDates(row)` do. */
function isDerivedFrom(checker: ts.TypeChecker, value: ts.Expression, record: Place): boolean {
  const isInRecord = (node: ts.Expression): boolean =>
    !!stepsBetween(record, placeOf(checker, node));
  const isComputed = (node: ts.Expression): boolean =>
    ts.isCallExpression(node) &&
    (node.arguments.length > 0 ? node.arguments.every(isInRecord) : isInRecord(node.expression));
  return isInRecord(value) || producersOf(checker, value).every(isComputed);
}

/**
 * Whether `top` supplies a required field that `base` lacks, as when two joined rows make one
 * record.
 */
function completes(model: ts.Type[], base: ts.Type[], top: ts.Type[]): boolean {
  const isRequiredBy = (types: ts.Type[], name: string): boolean =>
    types.length > 0 && types.every((type) => requires(type, name));
  return top
    .flatMap(fieldsOf)
    .some(
      ({ name }) =>
        isRequiredBy(top, name) && isRequiredBy(model, name) && !isRequiredBy(base, name),
    );
}

function fieldsAt(checker: ts.TypeChecker, type: ts.Type, key: Key): string[] {
  const names = propertiesAt(checker, type, key).map(({ name }) => name);
  const isOpen = isBlank(type) || indexesAt(checker, type, key).length > 0;
  return isOpen ? [...names, typeof key === 'string' ? key : ANY_KEY] : names;
}

/** The fields of `base` that `top` may overwrite with values from outside the record. */
function overwrittenFields(
  checker: ts.TypeChecker,
  base: ts.Expression,
  top: ts.Expression,
  model: ts.Type[],
  record: Place,
): string[] {
  const objectsAt = (node: ts.Node): ts.Type[] =>
    casesAt(checker, node).filter((type) => isObject(type) || isBlank(type));
  const isHarmless =
    mayBeNewRecord(checker, base) ||
    isDerivedFrom(checker, top, record) ||
    isBuilderResult(checker, top) ||
    completes(model, objectsAt(base), objectsAt(top));
  if (isHarmless) return [];
  return keysOfLayer(checker, top).flatMap((key) =>
    objectsAt(base).flatMap((type) => fieldsAt(checker, type, key)),
  );
}

/**
 * Looks inside a property's value, for `{ ...row, address: { ...row.address, ...body.address } }`.
 */
function nestedOverwrites(
  checker: ts.TypeChecker,
  value: ts.Expression,
  record: Place,
): Overwrite[] {
  return producersOf(checker, value)
    .flatMap((producer) => overlaysIn(checker, producer))
    .flatMap(({ base, top }) => {
      const steps = stepsBetween(record, placeOf(checker, base));
      if (!steps?.length) return [];
      if (isProperty(top)) {
        const inner = valueOfProperty(top);
        return inner ? nestedOverwrites(checker, inner, record) : [];
      }
      const fields = overwrittenFields(checker, base, top, [], record);
      return fields.map((field) => ({ node: top, path: [...namesOfSteps(steps), field] }));
    });
}

function overwritesIn(checker: ts.TypeChecker, edit: Edit, merged: ts.Node): Overwrite[] {
  return overlaysIn(checker, merged).flatMap(({ base, top }) => {
    const record = placeOf(checker, base);
    if (isProperty(top)) {
      const value = valueOfProperty(top);
      return value ? nestedOverwrites(checker, value, record) : [];
    }
    const fields = overwrittenFields(checker, base, top, modelOf(checker, edit), record);
    return fields.map((field) => ({ node: top, path: [field] }));
  });
}

/** TypeORM's `preload({ id, ...body })` loads the row with that id, and merges the rest into it. */
function overwritesOfPreload(checker: ts.TypeChecker, edit: Edit, call: ts.Node): Overwrite[] {
  const fieldsIn = (source: ts.Expression): string[] =>
    keysOfLayer(checker, source)
      .flatMap((key) => casesAt(checker, edit.record).flatMap((row) => fieldsAt(checker, row, key)))
      .filter((field) => field !== 'id');
  return valuesGivenTo(checker, call, 'preload')
    .flatMap((values) => producersOf(checker, values))
    .flatMap((values) => flattened(checker, values))
    .flatMap((layer) => (isProperty(layer) || isBuilderResult(checker, layer) ? [] : [layer]))
    .flatMap((node) => fieldsIn(node).map((field) => ({ node, path: [field] })));
}

/** The report for one object literal or merging call that ends up as the record of `edit`. */
export function findingOfMerge(
  checker: ts.TypeChecker,
  edit: Edit,
  merged: ts.Node,
): Finding | undefined {
  const overwrites = [
    ...overwritesIn(checker, edit, merged),
    ...overwritesOfPreload(checker, edit, merged),
  ];
  const unchecked = uncheckedPath(
    checker,
    edit,
    overwrites.map(({ path }) => path),
  );
  const found = overwrites.find(({ path }) => path === unchecked);
  const messageId = edit.isThin ? 'mergedThinRecord' : 'mergedRecord';
  return found && { node: found.node, messageId, data: { field: found.path.join('.') } };
}

export function checkMergedRecord(checker: ts.TypeChecker, node: ts.Node): Finding[] {
  const edit = editOf(checker, node);
  if (!edit) return [];
  // The record may be spread from an object that was merged earlier, or be an entity made from one.
  const objects = new Set(producersOf(checker, edit.record));
  for (const object of objects) {
    const base = layersOf(checker, object).find((layer) => !isProperty(layer));
    const sources = base && !isProperty(base) ? [base] : valuesGivenTo(checker, object, 'create');
    for (const each of sources.flatMap((source) => producersOf(checker, source))) objects.add(each);
  }
  const finding = firstOf([...objects], (object) => findingOfMerge(checker, edit, object));
  return finding ? [finding] : [];
}
