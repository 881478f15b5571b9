// What a store owes to a component that holds one item of its list.
import { expect } from 'vitest';
import { untyped, WHOLE_LISTS } from '../support/fixtures.js';

export const newLines = () => [
  { id: 1, qty: 1, gift: { note: '' } },
  { id: 2, qty: 1, gift: { note: '' } },
];

export function expectItemsToStayAttached(store: any) {
  const resizer = untyped(
    { user: { allow: ['lines.*'], resize: ['lines'] } },
    { keys: { lines: 'id' } },
  ).for('user');
  const held = store.lines[1];
  const { gift } = held;
  const lines = [{ id: 2, qty: 3, gift: { note: 'Hi' } }, { id: 3 }, { id: 4 }];
  resizer.edit(store).accept({ lines }, WHOLE_LISTS).apply();
  expect(JSON.parse(JSON.stringify(store.lines))).toEqual(lines);
  expect(store.lines[0]).toBe(held);
  expect(held.gift).toBe(gift);
}
