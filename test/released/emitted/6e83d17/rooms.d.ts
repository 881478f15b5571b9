import { type Builder, type ContextName } from 'writable-by';
export interface Room {
    id: string;
    name: string;
    size: 'small' | 'large';
    price: number;
    tags: string[];
    slots: {
        at: string;
        taken: boolean;
    }[];
}
export interface Login {
    id: string;
}
export declare const Unguarded: import("writable-by").Model<Room, {
    guest: {};
    host: {
        allow: ["name", "price", "slots.*.at"];
        resize: ["tags", "slots"];
        values: {
            size: ["small"];
            'tags.*': ["quiet"];
        };
    };
}, {
    actor: Login;
}>;
export declare const Rooms: import("writable-by").Model<Room, {
    guest: {};
    host: {
        allow: ["name", "price", "slots.*.at"];
        resize: ["tags", "slots"];
        values: {
            size: ["small"];
            'tags.*': ["quiet"];
        };
    };
}, {
    actor: Login;
} & {
    guarded: Record<"price", true>;
}>;
export declare const hostAmong: (names: ContextName<typeof Rooms>[]) => import("writable-by").Context<import("writable-by").Model<Room, {
    guest: {};
    host: {
        allow: ["name", "price", "slots.*.at"];
        resize: ["tags", "slots"];
        values: {
            size: ["small"];
            'tags.*': ["quiet"];
        };
    };
}, {
    actor: Login;
} & {
    guarded: Record<"price", true>;
}>, "host">;
export declare const view: (room: Room) => import("writable-by").WritableBy<"host", import("writable-by").Model<Room, {
    guest: {};
    host: {
        allow: ["name", "price", "slots.*.at"];
        resize: ["tags", "slots"];
        values: {
            size: ["small"];
            'tags.*': ["quiet"];
        };
    };
}, {
    actor: Login;
} & {
    guarded: Record<"price", true>;
}>, any>;
export declare const edit: (room: Room, login: Login) => import("writable-by").BuilderFor<"host", Room, [({
    allow: "name" | "price" | "slots.*.at";
    deny: "size" | "tags.*";
} | {
    allow: "tags.<resize>" | "slots.<resize>";
    deny: never;
}) | {
    allow: "size.<= 'small'>" | "tags.*.<= 'quiet'>";
    deny: never;
}], Room>;
export declare const create: (given: Omit<Room, "name">, login: Login) => import("writable-by").NewBuilder<"host", Room, [({
    allow: "name" | "price" | "slots.*.at";
    deny: "size" | "tags.*";
} | {
    allow: "tags.<resize>" | "slots.<resize>";
    deny: never;
}) | {
    allow: "size.<= 'small'>" | "tags.*.<= 'quiet'>";
    deny: never;
}], "name">;
export declare const verified: (room: Builder<typeof Rooms>) => Promise<import("writable-by").AnyBuilder<import("writable-by").Model<Room, {
    guest: {};
    host: {
        allow: ["name", "price", "slots.*.at"];
        resize: ["tags", "slots"];
        values: {
            size: ["small"];
            'tags.*': ["quiet"];
        };
    };
}, {
    actor: Login;
} & {
    guarded: Record<"price", true>;
}>, Room>>;
export declare const thinEdit: import("writable-by").ThinEdit<import("writable-by").Model<Room, {
    guest: {};
    host: {
        allow: ["name", "price", "slots.*.at"];
        resize: ["tags", "slots"];
        values: {
            size: ["small"];
            'tags.*': ["quiet"];
        };
    };
}, {
    actor: Login;
} & {
    guarded: Record<"price", true>;
}>, "host">;
export declare const thin: (room: Room) => import("writable-by").ThinBuilderFor<"host", Room, [{
    allow: "name" | "price" | "slots.*.at";
    deny: "price" | "size" | "tags.*";
} | {
    allow: "tags.<resize>" | "slots.<resize>";
    deny: "price";
} | {
    allow: "size.<= 'small'>" | "tags.*.<= 'quiet'>";
    deny: "price";
}] & {
    guarded: "price";
}, Room>;
