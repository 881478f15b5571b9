import { createSlice, type PayloadAction } from '@reduxjs/toolkit';
import { edit } from './edit.js';
import type { Member } from './permissions.js';

const initialState: Member = {
  id: 'm1',
  name: 'Ada',
  role: 'basic',
  theme: 'light',
  email: 'ada@example.com',
  address: { city: 'London', verified: true },
};

// A reducer's draft takes any assignment. Returning what the builder made keeps it to the table.
export const memberSlice = createSlice({
  name: 'member',
  initialState,
  reducers: {
    moved: (member, { payload }: PayloadAction<string>) =>
      edit(member).set('address.city', payload).build(),
    themeChosen: (member, { payload }: PayloadAction<'light' | 'dark'>) =>
      edit(member).setTheme(payload).build(),
  },
});
