// A generic function that takes an object, and new values for its fields.
import { model, type Patch } from 'writable-by';
import { order, raw, row, some, type Row, type RowView } from './models.js';

declare function mutate<Shape>(shape: Shape, updates: Partial<Shape>): void;
const Rows = model<Row>().contexts({ self: { allow: ['name'] } });

// However the values are given.
{
  const { name, role } = raw;
  mutate(row, { name });
  // reported: role
  mutate(row, { name, role });
  // reported: role
  mutate(row, name ? { name } : { ...{ role } });
  // reported: role
  mutate(row, some<Partial<Row>>());
  const updates = { visits: 1 };
  // reported: visits
  mutate(row, updates);
  mutate(row, some<Patch<typeof Rows, 'self'>>());
  mutate(row, Rows.for('self').edit(row).setName('').changes());
  mutate(row, { role: row.role });
  mutate(raw, { role });
  mutate(structuredClone(row), { role });
}

// Nested objects.
{
  mutate(order.address, { city: '' });
  // reported: address.zip
  mutate(order.address, { zip: '' });
  mutate(order, { address: { ...order.address, city: '' } });
  // reported: address.zip
  mutate(order, { address: { ...order.address, zip: '' } });
  // reported: address
  mutate(order, { address: { city: '', zip: '' } });
  mutate(order.flags, { gift: true });
  // reported: flags.paid
  mutate(order.flags, { paid: true });
}

// Other signatures that do the same.
{
  type Update<Shape> = Omit<Partial<Shape>, 'visits'> & { isSilent?: boolean };
  type DeepPartial<Value> = Value extends object
    ? { [Key in keyof Value]?: DeepPartial<Value[Key]> }
    : Value;
  const inScene = some<<Shape extends Row>(shape: Shape, scene: 1, next: Update<Shape>) => Shape>();
  const reversed = some<<Shape>(next: DeepPartial<Shape>, shape?: Shape) => void>();
  const picked = some<<Shape, Key extends keyof Shape>(to: Shape, next: Pick<Shape, Key>) => 1>();
  interface Store<Item> {
    update(item: Item, next?: Partial<Item>): void;
  }
  inScene(row, 1, { name: '', isSilent: true });
  // reported: role
  inScene(row, 1, { role: '' });
  reversed({ name: '' }, row);
  // reported: role
  reversed({ role: '' }, row);
  picked(row, { name: '' });
  // reported: role
  picked(row, { role: '' });
  some<Store<RowView>>().update(row, { name: '' });
  // reported: role
  some<Store<RowView>>().update(row, { role: '' });
}

// Signatures that write nothing.
{
  some<<Shape>(shape: Readonly<Shape>, pattern: Partial<Shape>) => boolean>()(row, { role: '' });
  some<<Shape>(shape: Shape, shown: { [Key in keyof Shape]?: true }) => 1>()(row, { role: true });
  some<<Shape>(shape: Shape, options: { role: string }) => void>()(row, { role: 'button' });
  some<<Shape>(shapes: Shape[], where: Partial<Shape>) => Shape>()([row], { role: '' });
}
