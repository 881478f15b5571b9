// The server's table. The front end imports it as a type, so none of it reaches the browser.
import { model } from 'writable-by';

export interface Member {
  id: string;
  name: string;
  role: 'basic' | 'staff';
  theme: 'light' | 'dark' | 'preview';
  email: string;
  address: { city: string; verified: boolean };
}

export const Members = model<Member>()
  .contexts(
    {
      accountHolder: {
        allow: ['name', 'email', 'address.city'],
        values: { theme: ['light', 'dark'] },
      },
      moderator: { allow: ['role', 'address.verified'] },
    },
    { immutable: ['id'] },
  )
  .guards({ email: ({ after }) => !after.endsWith('.invalid') || 'No mail reaches that address' });
