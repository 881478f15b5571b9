import { model } from 'writable-by';
import { some } from '../exact.js';
import type { User } from '../models.js';

const users = model<User>();
const loaded = some<any>();
const staged = { state: 'role' } as const;

// An `any` does not compile, since the run-time table would grant what no pin lists.
users.contexts({ a: {} });
// @ts-expect-error
users.contexts(loaded);
// @ts-expect-error
users.contexts({ ...loaded, a: {} });
// @ts-expect-error
users.contexts({ a: loaded });
// @ts-expect-error
users.contexts({ a: { ...loaded } });

users.contexts({ a: { allow: ['name'] } });
// @ts-expect-error
users.contexts({ a: { allow: loaded } });
// @ts-expect-error
users.contexts({ a: { allow: ['name', loaded] } });

users.contexts({ a: { deny: ['name'] } });
// @ts-expect-error
users.contexts({ a: { deny: loaded } });
// @ts-expect-error
users.contexts({ a: { deny: ['name', loaded] } });

users.contexts({ a: { extends: ['b'] }, b: {} });
// @ts-expect-error
users.contexts({ a: { extends: loaded }, b: {} });
// @ts-expect-error
users.contexts({ a: { extends: ['b', loaded] }, b: {} });

users.contexts({ a: { append: ['tags'] } });
// @ts-expect-error
users.contexts({ a: { append: loaded } });
// @ts-expect-error
users.contexts({ a: { append: ['tags', loaded] } });

users.contexts({ a: { resize: ['tags'] } });
// @ts-expect-error
users.contexts({ a: { resize: loaded } });
// @ts-expect-error
users.contexts({ a: { resize: ['tags', loaded] } });

users.contexts({ a: { values: { name: ['Ada'] } } });
// @ts-expect-error
users.contexts({ a: { values: { name: loaded } } });
// @ts-expect-error strict only
users.contexts({ a: { values: { name: ['Ada', loaded] } } });

users.contexts({ a: { when: { admin: { allow: ['name'] } } } }, staged);
// @ts-expect-error
users.contexts({ a: { when: { admin: { allow: loaded } } } }, staged);
// @ts-expect-error
users.contexts({ a: { when: { admin: { allow: ['name', loaded] } } } }, staged);

users.contexts({ a: { when: { admin: { resize: ['tags'] } } } }, staged);
// @ts-expect-error
users.contexts({ a: { when: { admin: { resize: loaded } } } }, staged);
// @ts-expect-error
users.contexts({ a: { when: { admin: { resize: ['tags', loaded] } } } }, staged);

users.contexts({ a: { when: { admin: { to: ['member'] } } } }, staged);
// @ts-expect-error
users.contexts({ a: { when: { admin: { to: loaded } } } }, staged);
// @ts-expect-error strict only
users.contexts({ a: { when: { admin: { to: ['member', loaded] } } } }, staged);

users.contexts({ a: { when: { admin: { values: { name: ['Ada'] } } } } }, staged);
// @ts-expect-error
users.contexts({ a: { when: { admin: { values: { name: loaded } } } } }, staged);
// @ts-expect-error strict only
users.contexts({ a: { when: { admin: { values: { name: ['Ada', loaded] } } } } }, staged);

// @ts-expect-error
users.contexts({ a: { allow: ['name', ...loaded] } });
// @ts-expect-error
users.contexts({ a: { allow: some<any[]>() } });
// @ts-expect-error
users.contexts({ a: { values: loaded } });
// @ts-expect-error
users.contexts({ a: { when: loaded } }, staged);
// @ts-expect-error
users.contexts({ a: { when: { admin: loaded } } }, staged);
// @ts-expect-error
users.contexts({ a: { when: { admin: { values: loaded } } } }, staged);
// @ts-expect-error
users.contexts({ a: { extends: loaded } }, staged);
// @ts-expect-error
users.contexts({ a: { append: loaded } }, staged);
