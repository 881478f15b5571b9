// The known libraries, asked in turn. To add one, write its file and list it here.
import { isObject, type Members } from '../../shape/values.js';
import type { Entries, Library, Link, MemberKind, Sort } from './library.js';
import { backbone } from './backbone.js';
import { firestore } from './firestore.js';
import { lucid } from './lucid.js';
import { mikroOrm } from './mikro-orm.js';
import { mobx } from './mobx.js';
import { mongoose } from './mongoose.js';
import { objection } from './objection.js';
import { sequelize } from './sequelize.js';
import { svelte } from './svelte.js';
import { typeorm } from './typeorm.js';
import { valtio } from './valtio.js';
import { vue } from './vue.js';
import { zustand } from './zustand.js';

/** ORMs come first, since a store may wrap an entity. */
const libraries = [
  ...[sequelize, mongoose, mikroOrm, lucid, objection, typeorm, firestore],
  ...[backbone, vue, mobx, valtio, svelte, zustand],
];

function firstAnswer<Answer>(ask: (library: Library) => Answer | undefined): Answer | undefined {
  for (const library of libraries) {
    const answer = ask(library);
    if (answer !== undefined) return answer;
  }
  return undefined;
}

export function sortOf(value: unknown): Sort | undefined {
  return isObject(value) ? firstAnswer((library) => library.sortOf?.(value)) : undefined;
}

export function memberKind(object: Members, key: string): MemberKind | undefined {
  return firstAnswer((library) => library.memberKind?.(object, key));
}

export function falseAccessors(object: Members): string[] {
  return firstAnswer((library) => library.falseAccessors?.(object)) ?? [];
}

export function assignable(object: Members, key: string, value: unknown): unknown {
  return firstAnswer((library) => library.assignable?.(object, key, value)) ?? value;
}

export function entriesWith(object: Members, key: string): Entries | undefined {
  return firstAnswer((library) => library.entriesWith?.(object, key));
}

export function unlistedFields(object: Members): string[] {
  return firstAnswer((library) => library.unlistedFields?.(object)) ?? [];
}

export function links(object: Members): Link[] {
  return firstAnswer((library) => library.links?.(object)) ?? [];
}

export function isComputed(object: Members, key: string): boolean {
  return firstAnswer((library) => library.isComputed?.(object, key)) ?? false;
}

export function mayReplaceOwner(object: Members, method: string): boolean {
  return firstAnswer((library) => library.mayReplaceOwner?.(object, method)) ?? false;
}
