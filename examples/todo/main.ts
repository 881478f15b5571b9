import type { App } from './permissions.js';
import { reducer, type Action } from './reducer.js';

const actions: Action[] = [
  { type: 'added', text: 'Buy tea' },
  { type: 'added', text: 'Call Grace' },
  { type: 'completed', index: 1 },
  { type: 'removed', index: 0 },
];

let app: App = { userId: 'ada', todos: [] };
for (const action of actions) {
  app = reducer(app, action);
  console.log(JSON.stringify(action));
  for (const { id, done, text } of app.todos) console.log(`  [${done ? 'x' : ' '}] ${id}. ${text}`);
}
