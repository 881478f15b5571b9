// What docs/recipes.md and docs/classes.md say about views.
import { model, type Writable } from 'writable-by';
import { fits, some } from '../../../test-d/exact.js';

declare class Items {
  private skus: string[];
  label: string;
  add(sku: string): void;
  remove(sku: string): void;
}
declare class IterableItems extends Items {
  [Symbol.iterator](): Iterator<string>;
}
declare class Cart {
  private secret: string;
  note: string;
  items: Items;
  iterable: IterableItems;
}
const table = {
  shopper: { allow: ['items', 'iterable'] },
  support: { allow: ['note'] },
  labeller: { allow: ['iterable.label'] },
} as const;

// Without `mutators`, a collection can be changed only where it is wholly writable.
{
  const Carts = model<Cart>().contexts(table);
  Carts.for('shopper').view(some<Cart>()).items.add('');
  // @ts-expect-error
  Carts.for('support').view(some<Cart>()).items.add('');
  Carts.for('shopper').view(some<Cart>()).iterable.add('');
  // @ts-expect-error
  Carts.for('labeller').view(some<Cart>()).iterable.add('');
}

const Carts = model<Cart>().contexts(table, {
  mutators: { 'items.add': ['items'], 'items.remove': ['items'], 'iterable.add': ['iterable'] },
});
const shopper = Carts.for('shopper').view(some<Cart>());
const support = Carts.for('support').view(some<Cart>());

shopper.items.add('');
// @ts-expect-error
support.items.add('');
shopper.items.remove('');
// @ts-expect-error
support.items.remove('');
shopper.iterable.add('');
// @ts-expect-error
Carts.for('labeller').view(some<Cart>()).iterable.add('');

// A repository takes the view that may write nothing.
fits<Writable<typeof Carts, []>>(some<Cart>());
fits<Writable<typeof Carts, []>>(shopper);
fits<Writable<typeof Carts, []>>(support);
// @ts-expect-error
fits<Cart>(support);

// A guard on `*` locks every view.
{
  const Notes = model<{ tenantId: string; text: string }>().contexts({
    author: { allow: ['text'] },
  });
  const Guarded = Notes.guards({ '*': ({ record }) => record.tenantId === 'a' });
  some<Writable<typeof Notes, 'author'>>().text = '';
  // @ts-expect-error
  some<Writable<typeof Guarded, 'author'>>().text = '';
}
