import type { Decimal as PrismaDecimal } from '@prisma/client-runtime-utils';
import type Big from 'big.js';
import type { BigNumber } from 'bignumber.js';
import type { Decimal } from 'decimal.js';
import { Option } from 'effect';
import { produce } from 'immer';
import type { DateTime, Duration } from 'luxon';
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

typeOf(Option.getOrElse(some<Priced<Option.Option<string>>>().price, () => '')).is<string>();
const nested = some<Priced<Option.Option<{ city: string }>>>();
fits<string>(Option.getOrThrow(nested.price).city);
if (nested.total._tag === 'Some') nested.total.value.city = '';
// @ts-expect-error
if (nested.price._tag === 'Some') nested.price.value.city = '';

// Limits: Option's functions, and an immer draft, give back the raw type.
Option.getOrThrow(nested.price).city = '';
const text = some<Priced<string>>();
produce(text, (draft) => void (draft.price = ''));
// @ts-expect-error
text.price = '';
