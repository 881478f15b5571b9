// The known libraries, asked in turn. To add one, write its file and list it here.
import { isObject, type Members } from '../../shape/values.js';
import type { Library, MemberKind, Sort } from './library.js';
import { mikroOrm } from './mikro-orm.js';
import { mobx } from './mobx.js';
import { mongoose } from './mongoose.js';
import { sequelize } from './sequelize.js';
import { typeorm } from './typeorm.js';
import { vue } from './vue.js';

/** ORMs come first, since a store may wrap an entity. */
const libraries = [sequelize, mongoose, mikroOrm, typeorm, vue, mobx];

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
