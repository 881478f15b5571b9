import * as web from '@firebase/firestore';
import * as server from '@google-cloud/firestore';
import { describe, expect, test } from 'vitest';
import { contextOf, refusals } from '../support/fixtures.js';

const all = contextOf(['*']);
// It connects at the first request, and none is made.
const database = new server.Firestore({ projectId: 'test' });

describe.each<[string, (seed: number) => object]>([
  ['a Timestamp on a server', (seed) => new server.Timestamp(seed, 0)],
  ['a GeoPoint on a server', (seed) => new server.GeoPoint(seed, 0)],
  ['a vector on a server', (seed) => server.FieldValue.vector([seed])],
  ['a reference on a server', (seed) => database.doc(`users/${seed}`)],
  ['a Timestamp on the web', (seed) => new web.Timestamp(seed, 0)],
  ['a GeoPoint on the web', (seed) => new web.GeoPoint(seed, 0)],
  ['Bytes on the web', (seed) => web.Bytes.fromUint8Array(Uint8Array.of(seed))],
])('%s', (_, valueOf) => {
  test('is never written into', () => {
    const value = valueOf(1);
    const [key] = Object.keys(value);
    expect(refusals(() => all.edit({ value }).set(`value.${key}`, 7))).toEqual([
      `absent-parent value.${key}`,
    ]);
  });

  test('is unchanged where isEqual says so', () => {
    const changedBy = (seed: number) =>
      all
        .edit({ value: valueOf(1) })
        .merge({ value: valueOf(seed) })
        .changedPaths();
    expect([changedBy(1), changedBy(2)]).toEqual([[], ['value']]);
  });

  test('replaces from inside a DTO', () => {
    class Update {
      value = valueOf(2);
    }
    const update = new Update();
    expect(
      all
        .edit({ value: { old: 1 } })
        .accept(update)
        .build().value,
    ).toBe(update.value);
  });
});

test('an increment is a change each time', () => {
  const builder = all.edit({ count: 1 }).merge({ count: server.FieldValue.increment(1) });
  expect(builder.changes().count.isEqual(server.FieldValue.increment(1))).toBe(true);
});

test('a value of a class that is not listed is closed too', () => {
  const [value, other] = [new server.FieldPath('a'), new server.FieldPath('b')];
  const builder = all.edit({ value, old: { kept: true } });
  for (const write of [
    () => builder.accept({ value: { segments: ['b'] } }),
    () => builder.set('value.segments', ['b']),
  ])
    expect(refusals(write)).toEqual(['unsafe-key value.segments']);
  expect(refusals(() => builder.accept({ old: other }))).toEqual(['wrong-type old']);
  expect(builder.accept({ value: other }).build().value).toBe(other);
});

test('another class with an isEqual is written into where allow names the field', () => {
  class Address {
    city = 'London';
    isEqual(other: Address) {
      return other.city === this.city;
    }
  }
  const builder = contextOf(['address.city']).edit({ address: new Address() });
  expect(builder.set('address.city', 'Turin').apply().address.city).toBe('Turin');
});
