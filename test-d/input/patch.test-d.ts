import type { Model, Patch } from 'writable-by';
import { fits, same } from '../exact.js';
import { user, type Thing, type Users } from '../models.js';

same<keyof Patch<Users, 'self'>, 'name' | 'nickname' | 'address' | 'billing'>();
fits<Patch<Users, 'self'>>({ name: undefined, address: { city: '' }, billing: { zip: '' } });
// @ts-expect-error
fits<Patch<Users, 'self'>>({ address: { zip: '' } });
// @ts-expect-error strict only
fits<Patch<Users, 'self'>>({ billing: null });
// @ts-expect-error
fits<Patch<Users, 'self'>>({ phones: [] });

fits<Patch<Users, 'guest'>>({});
// @ts-expect-error
fits<Patch<Users, 'guest'>>({ name: '' });

// What is always there merges; what may be absent has to be complete.
fits<Patch<Users, 'admin'>>({ address: { geo: { lat: 1 } }, billing: user.address });
fits<Patch<Users, 'admin'>>({ billing: null, createdAt: new Date(), tags: [] });
// @ts-expect-error strict only
fits<Patch<Users, 'admin'>>({ billing: { zip: '' } });
// @ts-expect-error strict only
fits<Patch<Users, 'admin'>>({ manager: { name: '' } });
// @ts-expect-error
fits<Patch<Users, 'admin'>>({ phones: [{ label: '' }] });

interface Shop {
  shape: { kind: 'circle'; radius: number } | { kind: 'square'; side: number };
  stock: Record<string, { count: number; cost: number }>;
  flags: Record<string, boolean>;
}
type Shops = Model<
  Shop,
  {
    owner: { allow: ['*'] };
    clerk: { allow: ['stock.*.count', 'flags']; deny: ['flags.admin'] };
    guest: { allow: ['flags.beta'] };
  }
>;
fits<Patch<Shops, 'owner'>>({
  shape: { kind: 'square', side: 1 },
  stock: { a: { count: 1, cost: 1 } },
});
// @ts-expect-error
fits<Patch<Shops, 'owner'>>({ shape: { kind: 'square' } });
// @ts-expect-error
fits<Patch<Shops, 'owner'>>({ stock: { a: { count: 1 } } });
fits<Patch<Shops, 'clerk'>>({ stock: { a: { count: 1 } }, flags: { beta: true } });
// @ts-expect-error
fits<Patch<Shops, 'clerk'>>({ stock: { a: { cost: 1 } } });
// @ts-expect-error
fits<Patch<Shops, 'clerk'>>({ flags: { admin: true } });
fits<Patch<Shops, 'guest'>>({ flags: { beta: true } });
// @ts-expect-error
fits<Patch<Shops, 'guest'>>({ flags: { other: true } });

same<keyof Patch<Model<Thing, { all: { allow: ['*'] } }>, 'all'>, 'foo' | 'bar'>();
