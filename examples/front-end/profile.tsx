import { useState, type ReactElement } from 'react';
import { edit } from './edit.js';
import type { Member } from './permissions.js';

interface ProfileProps {
  saved: Member;
  onSave: (member: Member) => void;
}

export function Profile({ saved, onSave }: ProfileProps): ReactElement {
  const [member, setMember] = useState(saved);
  return (
    <form action={() => onSave(member)}>
      <input
        name="name"
        value={member.name}
        onChange={({ target }) => setMember(edit(member).setName(target.value).build())}
      />
      <input
        name="city"
        value={member.address.city}
        onChange={({ target }) => setMember(edit(member).set('address.city', target.value).build())}
      />
      <button>Save</button>
    </form>
  );
}
