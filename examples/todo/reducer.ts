import { thinBuilder } from 'writable-by';
import type { App, Apps } from './permissions.js';

export type Action =
  | { type: 'added'; text: string }
  | { type: 'completed'; index: number }
  | { type: 'removed'; index: number };

const edit = thinBuilder<Apps, 'ui'>();

export function reducer(app: App, action: Action): App {
  switch (action.type) {
    case 'added': {
      // The default supplies the fields that 'ui' may not write.
      const id = Math.max(0, ...app.todos.map((todo) => todo.id)) + 1;
      const withDefault = edit.defaults({
        'todos.*': () => ({ id, text: '', done: false, ownerId: app.userId }),
      });
      return withDefault(app).add('todos', { text: action.text }).build();
    }
    case 'completed':
      return edit(app).set(`todos.${action.index}.done`, true).build();
    case 'removed':
      return edit(app).remove(`todos.${action.index}`).build();
  }
}
