import { type Context, type ContextName, type Model, type Writable } from 'writable-by';
export interface User {
    id: number;
    name: string;
    role: 'member' | 'admin';
    address: {
        city: string;
        verified: boolean;
    };
    tags: {
        label: string;
        pinned: boolean;
    }[];
}
export declare class Account {
    protected role: string;
    name: string;
    setName(name: string): this;
    setRole(role: string): this;
    promote(): void;
}
export declare const Users: Model<User, {
    guest: {};
    self: {
        allow: ["name", "address", "tags.*.label"];
        deny: ["address.verified"];
    };
    auditor: {
        allow: ["address.verified"];
    };
    admin: {
        extends: ["self"];
        allow: ["*"];
    };
}, {
    readonly immutable: readonly ["id"];
}>;
export declare const self: Context<Model<User, {
    guest: {};
    self: {
        allow: ["name", "address", "tags.*.label"];
        deny: ["address.verified"];
    };
    auditor: {
        allow: ["address.verified"];
    };
    admin: {
        extends: ["self"];
        allow: ["*"];
    };
}, {
    readonly immutable: readonly ["id"];
}>, "self">;
export declare const both: Context<Model<User, {
    guest: {};
    self: {
        allow: ["name", "address", "tags.*.label"];
        deny: ["address.verified"];
    };
    auditor: {
        allow: ["address.verified"];
    };
    admin: {
        extends: ["self"];
        allow: ["*"];
    };
}, {
    readonly immutable: readonly ["id"];
}>, readonly ["self", "auditor"]>;
export declare const renaming: (name: "guest" | "self") => Context<Model<User, {
    guest: {};
    self: {
        allow: ["name", "address", "tags.*.label"];
        deny: ["address.verified"];
    };
    auditor: {
        allow: ["address.verified"];
    };
    admin: {
        extends: ["self"];
        allow: ["*"];
    };
}, {
    readonly immutable: readonly ["id"];
}>, ("self" | "guest") & {
    for: "self" | "guest";
    require: Record<"name", true>;
}>;
export declare const view: (user: User) => import("writable-by").WritableBy<"self", Model<User, {
    guest: {};
    self: {
        allow: ["name", "address", "tags.*.label"];
        deny: ["address.verified"];
    };
    auditor: {
        allow: ["address.verified"];
    };
    admin: {
        extends: ["self"];
        allow: ["*"];
    };
}, {
    readonly immutable: readonly ["id"];
}>, any>;
export declare const addressOf: (user: User) => import("writable-by").View<{
    city: string;
    verified: boolean;
}, [{
    allow: "*";
    deny: "verified";
}]>;
export declare const tagsOf: (user: User) => readonly import("writable-by").View<{
    label: string;
    pinned: boolean;
}, [{
    allow: "label";
    deny: never;
}]>[];
export declare const edit: (user: User) => import("writable-by").BuilderFor<"self", User, [{
    allow: "name" | "address" | "tags.*.label";
    deny: "address.verified" | "id";
}], User>;
export declare const editAsBoth: (user: User) => import("writable-by").BuilderFor<readonly ["self", "auditor"], User, [{
    allow: "name" | "address" | "tags.*.label";
    deny: "address.verified" | "id";
} | {
    allow: "address.verified";
    deny: "id";
}], User>;
export declare const editAsEither: (name: "self" | "admin", user: User) => import("writable-by").BuilderFor<"admin" | "self", User, [{
    allow: "name" | "address" | "tags.*.label";
    deny: "address.verified" | "id";
}] | [{
    allow: "name" | "address" | "tags.*.label";
    deny: "address.verified" | "id";
} | {
    allow: "*";
    deny: "id";
}], User>;
export declare const editRenaming: (user: User) => import("writable-by").BuilderFor<("self" | "guest") & {
    for: "self" | "guest";
    require: Record<"name", true>;
}, User, [{
    allow: "name" | "address" | "tags.*.label";
    deny: "address.verified" | "id";
} | {
    allow: "name";
    deny: never;
}] | [{
    allow: "name";
    deny: never;
}], User>;
export declare const editAny: <Of extends Model<any, any>, Name extends ContextName<Of>>(context: Context<Of, Name>, row: Writable<Of, Name>) => import("writable-by").Builder<Of, Name, import("writable-by").WritableBy<Name, Of, any>>;
export declare const viewAccount: (account: Account) => import("writable-by").View<Account, [{
    allow: "name";
    deny: never;
}, Account, {
    readonly promote: readonly ["role"];
}]>;
export declare const editAccount: (account: Account) => import("writable-by").BuilderFor<"holder", Account, [{
    allow: "name";
    deny: never;
}, Account, {
    readonly promote: readonly ["role"];
}], Account>;
