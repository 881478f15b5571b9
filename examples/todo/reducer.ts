import { thinBuilder } from 'writable-by/thin';
import type { List, Lists } from './permissions.js';

export type Action =
  | { type: 'added'; text: string }
  | { type: 'completed'; index: number }
  | { type: 'removed'; index: number }
  | { type: 'cleared' }
  | { type: 'noted'; file: string; note: string };

const edit = thinBuilder<Lists, 'ui'>();

export function reducer(list: List, action: Action): List {
  switch (action.type) {
    case 'added': {
      // The default supplies the fields that 'ui' may not write.
      const id = Math.max(0, ...list.todos.map((todo) => todo.id)) + 1;
      const withDefault = edit.defaults({
        'todos.*': () => ({ id, text: '', done: false, ownerId: list.userId }),
      });
      return withDefault(list).add('todos', { text: action.text }).build();
    }
    case 'completed':
      return edit(list).set(`todos.${action.index}.done`, true).build();
    case 'removed':
      return edit(list).remove(`todos.${action.index}`).build();
    case 'cleared':
      return edit(list)
        .remove('todos', (todo) => todo.done)
        .build();
    case 'noted':
      // A file name may contain a dot, so this path is a list of keys.
      return edit(list).set(['files', action.file, 'note'], action.note).build();
  }
}
