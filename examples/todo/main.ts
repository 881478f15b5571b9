import type { List } from './permissions.js';
import { reducer, type Action } from './reducer.js';

const response = `{
  "userId": "ada",
  "createdAt": "2030-01-05T09:00:00.000Z",
  "todos": [{ "id": 1, "text": "Pay rent", "done": true, "ownerId": "ada" }],
  "files": { "menu.pdf": { "bytes": 2048, "note": "" } }
}`;

const actions: Action[] = [
  { type: 'added', text: 'Buy tea' },
  { type: 'added', text: 'Call Grace' },
  { type: 'added', text: 'Water the fern' },
  { type: 'completed', index: 1 },
  { type: 'cleared' },
  { type: 'removed', index: 1 },
  { type: 'noted', file: 'menu.pdf', note: 'For Friday' },
];

let list = JSON.parse(response) as List;
for (const action of actions) {
  list = reducer(list, action);
  console.log(JSON.stringify(action));
  for (const { id, done, text } of list.todos)
    console.log(`  [${done ? 'x' : ' '}] ${id}. ${text}`);
}
for (const [name, { note }] of Object.entries(list.files)) console.log(`  ${name}: ${note}`);
