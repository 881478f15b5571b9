import type { Model, Writable } from 'writable-by';
import { fits, some, typeOf } from '../exact.js';

interface Builtins {
  map: Map<string, { count: number }>;
  set: Set<{ count: number }>;
  weak: WeakMap<object, number>;
  date: Date;
  pattern: RegExp;
  promise: Promise<{ count: number }>;
  bytes: Uint8Array;
  floats: Float64Array;
  buffer: Buffer;
  data: DataView;
}
type Table = Model<{ open: Builtins; shut: Builtins }, { user: { allow: ['open'] } }>;
const { open, shut }: Writable<Table, 'user'> = some<{ open: Builtins; shut: Builtins }>();

open.map.set('a', { count: 1 });
// @ts-expect-error
shut.map.set('a', { count: 1 });
for (const item of open.map.values()) item.count = 1;
// @ts-expect-error
for (const item of shut.map.values()) item.count = 1;
typeOf(shut.map.get('a')?.count).is<number | undefined>();

open.set.clear();
// @ts-expect-error
shut.set.clear();
for (const item of open.set) item.count = 1;
// @ts-expect-error
for (const item of shut.set) item.count = 1;

open.weak.set({}, 1);
// @ts-expect-error
shut.weak.set({}, 1);

open.date.setFullYear(2000);
// @ts-expect-error
shut.date.setFullYear(2000);
typeOf(shut.date.getTime()).is<number>();
fits<Date>(shut.date);
new Date(shut.date);

open.pattern.lastIndex = 0;
// @ts-expect-error
shut.pattern.lastIndex = 0;
'text'.replace(shut.pattern, '');

(await open.promise).count = 1;
// @ts-expect-error
(await shut.promise).count = 1;

open.bytes[0] = 1;
// @ts-expect-error
shut.bytes[0] = 1;
open.bytes.subarray(1).fill(0);
// @ts-expect-error
shut.bytes.subarray(1).fill(0);
shut.bytes.slice().fill(0);
fits<Uint8Array>(shut.bytes);

open.floats.sort();
// @ts-expect-error
shut.floats.sort();
fits<Float64Array>(shut.floats);

open.buffer.writeUInt8(1);
// @ts-expect-error
shut.buffer.writeUInt8(1);
open.buffer.slice().write('a');
// @ts-expect-error
shut.buffer.slice().write('a');
typeOf(shut.buffer.toString('hex')).is<string>();
fits<Buffer>(shut.buffer);
fits<Uint8Array>(shut.buffer);

open.data.setInt8(0, 1);
// @ts-expect-error
shut.data.setInt8(0, 1);
fits<DataView>(shut.data);

// Subclasses keep what they add, locked; a URL can still be read and passed on.
{
  interface Extended {
    url: URL;
    headers: Headers;
    registry: Map<string, number> & { meta: { count: number }; getSum(): number; bump(): void };
    stamp: Date & { meta: { count: number } };
    cart: string[] & { owner: string; setOwner(owner: string): void };
  }
  type Pair = { open: Extended; shut: Extended };
  const { open, shut }: Writable<Model<Pair, { user: { allow: ['open'] } }>, 'user'> = some<Pair>();
  fits<URL>(shut.url);
  fits<Headers>(shut.headers);
  typeOf(shut.url.searchParams.getAll('a')).is<string[]>();
  open.url.searchParams.append('a', 'b');
  // @ts-expect-error
  shut.url.searchParams.append('a', 'b');
  open.registry.meta.count = open.stamp.meta.count = shut.registry.getSum();
  open.registry.bump();
  // @ts-expect-error
  shut.registry.bump();
  // @ts-expect-error
  shut.registry.meta.count = 1;
  // @ts-expect-error
  shut.stamp.meta.count = 1;
  open.cart.setOwner(shut.cart.owner);
  // @ts-expect-error
  shut.cart.setOwner('');
}

// A built-in keeps only its known readers, so a method that a later version adds is closed.
{
  type Newer = {
    weak: WeakMap<object, { n: number }> & {
      getOrInsert(key: object, value: { n: number }): { n: number };
    };
    ref: WeakRef<{ n: number }>;
    shared: SharedArrayBuffer & { grow(length: number): void };
    date: Date & { advance(): number };
    bytes: Uint8Array;
    params: URLSearchParams;
  };
  const {
    open,
    shut,
  }: Writable<Model<{ open: Newer; shut: Newer }, { user: { allow: ['open'] } }>, 'user'> = some<{
    open: Newer;
    shut: Newer;
  }>();

  open.weak.getOrInsert({}, { n: 1 });
  // @ts-expect-error
  shut.weak.getOrInsert({}, { n: 1 });
  open.weak.get({})!.n = shut.weak.get({})!.n;
  // @ts-expect-error
  shut.weak.get({})!.n = 2;
  open.ref.deref()!.n = shut.ref.deref()!.n;
  // @ts-expect-error
  shut.ref.deref()!.n = 2;

  open.shared.grow(shut.shared.slice(0).byteLength);
  // @ts-expect-error
  shut.shared.grow(1);
  open.date.advance();
  // @ts-expect-error
  shut.date.advance();

  // A callback gets the object itself as its last argument.
  open.bytes.forEach((_, index, all) => (all[index] = 0));
  shut.bytes.forEach((_, index, all) => all[index]);
  // @ts-expect-error
  shut.bytes.forEach((_, index, all) => (all[index] = 0));
  // @ts-expect-error
  shut.bytes.some((_, index, all) => all.fill(index));
  typeOf(shut.bytes.reduce((text, byte, index, all) => text + byte + all[index], '')).is<string>();
  typeOf(shut.bytes.reduce((sum, byte) => sum + byte, 0)).is<number>();
  // @ts-expect-error
  shut.bytes.reduce((_, byte, index, all) => (all[index] = byte), 0);
  shut.bytes.map((byte) => byte + 1).fill(0);
  open.params.forEach((_, name, all) => all.delete(name));
  shut.params.forEach((_, name, all) => all.has(name));
  // @ts-expect-error
  shut.params.forEach((_, name, all) => all.delete(name));
}
