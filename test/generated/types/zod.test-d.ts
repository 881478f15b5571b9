import { model, type Writable } from 'writable-by';
import type { z } from 'zod';
import { fits } from '../../../test-d/exact.js';
import type { Profile } from '../tables.js';

declare const profile: z.infer<typeof Profile>;

// A state beside the index signature of a loose object.
const Profiles = model<typeof profile>().contexts(
  { self: { when: { new: { allow: ['name'], to: ['verified'] } } } },
  { state: 'status' },
);
const self = Profiles.for('self');
const view = self.view(profile);
fits<Writable<typeof Profiles, 'self'>>(profile);
if (view.status === 'new') view.name = '';
// @ts-expect-error
view.name = '';
// @ts-expect-error
if (view.status === 'new') view.other = '';
self.in('new').edit(profile).setName('').setStatus('verified');
// @ts-expect-error
self.in('verified').edit(profile).setStatus('new');
