// Methods that nothing classifies, which a view has but does not let you call.
import type { Model, Writable } from 'writable-by';
import { fits, some } from './models.js';

declare class Wallet {
  private balance: number;
  private audit(): void;
  describe(): string;
  freeze(): void;
  close(): void;
  getBalance(): number;
}
type Wallets = Model<Wallet, { shop: {}; auditor: { allow: ['freeze'] } }>;
const [shop, auditor] = [some<Writable<Wallets, 'shop'>>(), some<Writable<Wallets, 'auditor'>>()];

// Calls.
{
  auditor.freeze();
  (auditor as any).freeze();
  (shop as any).getBalance();
  // The compiler reports this one.
  // @ts-expect-error
  shop.freeze();
  // reported: freeze
  (shop as any).freeze();
  // reported: freeze
  (shop.freeze as () => void)();
  // reported: freeze
  if (typeof shop.freeze === 'function') shop.freeze();
  // reported: close
  if (auditor instanceof Wallet) (auditor as any).close();
  // reported: close
  (some<Writable<Wallets, []>>() as any).close?.();
}

// Casts name the method that is likeliest to mutate.
{
  // reported: freeze
  shop as unknown as Wallet;
  // reported: close
  fits<Wallet>(auditor as any);
  // reported: describe
  fits<{ describe(): string }>(shop as any);
  fits<{ freeze(): void; getBalance(): number }>(auditor);
  fits<Writable<Wallets, 'shop'>>(auditor);
  fits<Writable<Wallets, []>>(auditor);
}

// A callback, which a `*` lets the context replace but not call.
{
  type Store = { count: number; role: string; reset: (() => void) | null };
  const store = some<Writable<Model<Store, { ui: { allow: ['*']; deny: ['role'] } }>, 'ui'>>();
  store.reset = () => {};
  // reported: reset
  if (typeof store.reset === 'function') store.reset();
}
