// What a `$ref` points at within one document: by pointer, by `$anchor` or by `$id`.
import { isObject, type Members } from '../../shape/values.js';
import { mapSubschemas } from './keywords.js';

// Node and browsers have it, but the language's own library does not.
declare const URL: new (address: string, base: string) => { href: string };

/** The address of a document that has no `$id`. */
const UNNAMED = 'unnamed:/';

export interface Target {
  schema: unknown;
  /** A name for its definition. */
  name: string;
}

export interface Addresses {
  root: Members;
  /** The schemas that have an `$id` or an anchor, by their full address. */
  schemas: Map<string, Members>;
  /** The address that references in each schema are relative to. */
  bases: Map<Members, string>;
}

function resolve(address: string, base: string): string {
  try {
    return address === '' ? base : new URL(address, base).href;
  } catch {
    // Nothing can be relative to a base such as `urn:order`.
    return address;
  }
}

function splitAtFragment(reference: string): [address: string, fragment: string] {
  const [address = '', ...rest] = reference.split('#');
  return [address, rest.join('#')];
}

export function addressesIn(root: Members): Addresses {
  const schemas = new Map([[UNNAMED, root]]);
  const bases = new Map<Members, string>();
  const visit = (schema: Members, outerBase: string): void => {
    // In draft-07, an `$id` such as `#line` is an anchor.
    const [id, idAnchor] = splitAtFragment(typeof schema.$id === 'string' ? schema.$id : '');
    const base = resolve(id, outerBase);
    bases.set(schema, base);
    if (id) schemas.set(base, schema).set(id, schema);
    for (const anchor of [idAnchor, schema.$anchor, schema.$dynamicAnchor]) {
      if (anchor && typeof anchor === 'string') schemas.set(`${base}#${anchor}`, schema);
    }
    mapSubschemas(schema, (inner) => visit(inner, base));
  };
  visit(root, UNNAMED);
  return { root, schemas, bases };
}

/** A pointer should be percent-encoded, but zod writes an id such as `100%` as it is. */
function readingsOf(pointer: string): string[] {
  try {
    return [decodeURIComponent(pointer), pointer];
  } catch {
    return [pointer];
  }
}

function follow(pointer: string, start: Members): Target | undefined {
  const escaped = pointer.split('/').slice(1);
  const keys = escaped.map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));
  const schema = keys.reduce<unknown>(
    (part, key) => (isObject(part) && Object.hasOwn(part, key) ? part[key] : undefined),
    start,
  );
  // A definition is not named after a property, since that could reveal a forbidden field.
  const name = keys.at(-2) === 'properties' ? 'shared' : keys.at(-1);
  return schema === undefined ? undefined : { schema, name: name || 'shared' };
}

function baseOf(holder: Members, { root, bases }: Addresses): string {
  return bases.get(holder) ?? bases.get(root) ?? UNNAMED;
}

/**
 * What a reference in the schema `holder` points at, or `undefined` if that is outside the
 * document.
 */
export function targetOf(
  reference: string,
  holder: Members,
  addresses: Addresses,
): Target | undefined {
  const { root, schemas } = addresses;
  const [id, fragment] = splitAtFragment(reference);
  const address = resolve(id, baseOf(holder, addresses));
  // TypeBox repeats an id as it is, even one that would resolve to another address.
  const resource = schemas.get(address) ?? schemas.get(id);
  if (!resource) return undefined;
  if (fragment === '') {
    return { schema: resource, name: id.split('/').at(-1) || 'root' };
  }
  if (!fragment.startsWith('/')) {
    const schema = schemas.get(`${baseOf(resource, addresses)}#${fragment}`);
    return schema && { schema, name: fragment };
  }
  // zod points from the root, even inside a schema that was given an `$id`.
  return (id ? [resource] : [resource, root])
    .flatMap((start) => readingsOf(fragment).map((pointer) => follow(pointer, start)))
    .find((target) => target);
}

/** A reference to another document, as it must read once only the root has an `$id`. */
export function fromRoot(reference: string, holder: Members, addresses: Addresses): string {
  const base = baseOf(holder, addresses);
  if (base === baseOf(addresses.root, addresses)) return reference;
  return resolve(reference, base).replace(UNNAMED, '');
}
