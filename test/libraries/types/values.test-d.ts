import type { Temporal } from '@js-temporal/polyfill';
import type { Decimal as PrismaDecimal } from '@prisma/client-runtime-utils';
import type Big from 'big.js';
import type { BigNumber } from 'bignumber.js';
import type { Dayjs } from 'dayjs';
import type { Decimal } from 'decimal.js';
import { Chunk, Duration as Span, HashMap, Option, type Result } from 'effect';
import { produce } from 'immer';
import type { List, Map as ImmutableMap, RecordOf } from 'immutable';
import type { DateTime, Duration } from 'luxon';
import type { Temporal as LightTemporal } from 'temporal-polyfill';
import type { Model, Writable } from 'writable-by';
import { fits, some, typeOf } from '../../../test-d/exact.js';

type Priced<Value> = Writable<
  Model<{ price: Value; total: Value }, { self: { allow: ['total'] } }>,
  'self'
>;

const decimal = some<Priced<Decimal>>();
decimal.total = decimal.price.times(2);
// @ts-expect-error
decimal.price = decimal.price.times(2);
const prisma = some<Priced<PrismaDecimal>>();
prisma.total = prisma.price.times(2);
const big = some<Priced<Big>>();
big.total = big.price.times(2);
const bigNumber = some<Priced<BigNumber>>();
bigNumber.total = bigNumber.price.times(2);

const moment = some<Priced<DateTime>>();
moment.total = moment.price.setZone('utc').set({ hour: 0 });
fits<Duration>(some<Priced<Duration>>().price);

const day = some<Priced<Dayjs>>();
day.total = day.price.add(1, 'day').set('hour', 0);
day.price.format('YYYY');
const date = some<Priced<Temporal.PlainDate>>();
date.total = date.price.add({ days: 1 });
const instant = some<Priced<LightTemporal.Instant>>();
instant.total = instant.price.add({ hours: 1 });

// Moment has the methods of dayjs, and mutates.
type Moment = Pick<Dayjs, 'daysInMonth' | 'isSame' | 'add'> & { creationData(): object };
some<Priced<Moment>>().total.add(1);
// @ts-expect-error
some<Priced<Moment>>().price.add(1);

// Persistent values keep their methods, and can be passed on.
const scores = some<Priced<ImmutableMap<string, { points: number }>>>();
scores.total = scores.price.set('a', { points: 1 }).filter(({ points }) => points > 0);
scores.total = scores.price;
const names = some<Priced<List<string>>>();
names.total = names.price;
const record = some<Priced<RecordOf<{ address: { city: string } }>>>();
record.total = record.price.set('address', { city: '' });
record.total.address.city = '';
// @ts-expect-error
record.price.address.city = '';
typeOf(Chunk.toArray(some<Priced<Chunk.Chunk<string>>>().price)).is<string[]>();
fits<number>(HashMap.size(some<Priced<HashMap.HashMap<string, number>>>().price));
fits<number>(Span.toMillis(some<Priced<Span.Duration>>().price));
const result = some<Priced<Result.Result<{ city: string }, string>>>();
if (result.total._tag === 'Success') result.total.success.city = '';
// @ts-expect-error
if (result.price._tag === 'Success') result.price.success.city = '';

typeOf(Option.getOrElse(some<Priced<Option.Option<string>>>().price, () => '')).is<string>();
const nested = some<Priced<Option.Option<{ city: string }>>>();
fits<string>(Option.getOrThrow(nested.price).city);
if (nested.total._tag === 'Some') nested.total.value.city = '';
// @ts-expect-error
if (nested.price._tag === 'Some') nested.price.value.city = '';

// Limits: a persistent collection, Option's functions and an immer draft give back the raw type.
scores.price.get('a')!.points = 0;
Option.getOrThrow(nested.price).city = '';
const text = some<Priced<string>>();
produce(text, (draft) => void (draft.price = ''));
// @ts-expect-error
text.price = '';
