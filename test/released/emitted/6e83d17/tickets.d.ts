export interface Ticket {
    id: string;
    status: 'open' | 'solved' | 'closed';
    subject: string;
    priority: 'low' | 'normal' | 'urgent';
    stars: number | null;
    due: {
        at: string;
    } | null;
    comments: {
        id: string;
        text: string;
        visible: boolean;
    }[];
    cost: number;
}
export interface Login {
    id: string;
}
export declare const Tickets: import("writable-by").Model<Ticket, {
    customer: {
        allow: ["subject", "comments.*.text"];
        append: ["comments"];
        values: {
            priority: ["low", "normal"];
            stars: [1, 2.5, null];
            due: [null];
            'comments.*.visible': [true];
        };
        when: {
            open: {
                to: ["solved"];
            };
        };
    };
    admin: {
        allow: ["*"];
        when: {
            closed: {
                to: ["open"];
            };
        };
    };
}, {
    readonly state: "status";
    readonly immutable: readonly ["id"];
    readonly frozen: {
        readonly closed: readonly ["*"];
    };
    readonly fields: readonly ["subject", "priority", "stars"];
    readonly keys: {
        readonly comments: "id";
    };
    readonly defaults: {
        readonly 'comments.*': (login: Login) => {
            id: string;
            text: string;
            visible: false;
        };
    };
} & {
    actor: Login;
} & {
    guarded: Record<"stars", true>;
}>;
export declare const customer: import("writable-by").Context<import("writable-by").Model<Ticket, {
    customer: {
        allow: ["subject", "comments.*.text"];
        append: ["comments"];
        values: {
            priority: ["low", "normal"];
            stars: [1, 2.5, null];
            due: [null];
            'comments.*.visible': [true];
        };
        when: {
            open: {
                to: ["solved"];
            };
        };
    };
    admin: {
        allow: ["*"];
        when: {
            closed: {
                to: ["open"];
            };
        };
    };
}, {
    readonly state: "status";
    readonly immutable: readonly ["id"];
    readonly frozen: {
        readonly closed: readonly ["*"];
    };
    readonly fields: readonly ["subject", "priority", "stars"];
    readonly keys: {
        readonly comments: "id";
    };
    readonly defaults: {
        readonly 'comments.*': (login: Login) => {
            id: string;
            text: string;
            visible: false;
        };
    };
} & {
    actor: Login;
} & {
    guarded: Record<"stars", true>;
}>, "customer" & {
    for: "customer";
    in: "open";
}>;
export declare const view: (ticket: Ticket) => import("writable-by").WritableBy<"admin" & {
    for: "admin";
    in: "open";
}, import("writable-by").Model<Ticket, {
    customer: {
        allow: ["subject", "comments.*.text"];
        append: ["comments"];
        values: {
            priority: ["low", "normal"];
            stars: [1, 2.5, null];
            due: [null];
            'comments.*.visible': [true];
        };
        when: {
            open: {
                to: ["solved"];
            };
        };
    };
    admin: {
        allow: ["*"];
        when: {
            closed: {
                to: ["open"];
            };
        };
    };
}, {
    readonly state: "status";
    readonly immutable: readonly ["id"];
    readonly frozen: {
        readonly closed: readonly ["*"];
    };
    readonly fields: readonly ["subject", "priority", "stars"];
    readonly keys: {
        readonly comments: "id";
    };
    readonly defaults: {
        readonly 'comments.*': (login: Login) => {
            id: string;
            text: string;
            visible: false;
        };
    };
} & {
    actor: Login;
} & {
    guarded: Record<"stars", true>;
}>, any>;
export declare const commentsOf: (ticket: Ticket) => readonly import("writable-by").View<{
    id: string;
    text: string;
    visible: boolean;
}, [{
    allow: "text";
    deny: "visible";
} | {
    allow: "visible.<= true>";
    deny: never;
}]>[];
export declare const abilities: (ticket: Ticket) => {
    id: {
        write: boolean;
        values?: string[] | undefined;
        add?: boolean;
        remove?: boolean;
        guarded?: true;
    };
    status: {
        write: boolean;
        values?: ("open" | "solved" | "closed")[] | undefined;
        add?: boolean;
        remove?: boolean;
        guarded?: true;
    };
    subject: {
        write: boolean;
        values?: string[] | undefined;
        add?: boolean;
        remove?: boolean;
        guarded?: true;
    };
    "comments.*.text": {
        write: boolean;
        values?: string[] | undefined;
        add?: boolean;
        remove?: boolean;
        guarded?: true;
    };
    comments: {
        write: boolean;
        values?: never[] | undefined;
        add?: boolean;
        remove?: boolean;
        guarded?: true;
    };
    priority: {
        write: boolean;
        values?: ("low" | "normal" | "urgent")[] | undefined;
        add?: boolean;
        remove?: boolean;
        guarded?: true;
    };
    stars: {
        write: boolean;
        values?: (number | null)[] | undefined;
        add?: boolean;
        remove?: boolean;
        guarded?: true;
    };
    "comments.*": {
        write: boolean;
        values?: never[] | undefined;
        add?: boolean;
        remove?: boolean;
        guarded?: true;
    };
    due: {
        write: boolean;
        values?: null[] | undefined;
        add?: boolean;
        remove?: boolean;
        guarded?: true;
    };
    cost: {
        write: boolean;
        values?: number[] | undefined;
        add?: boolean;
        remove?: boolean;
        guarded?: true;
    };
    "comments.*.visible": {
        write: boolean;
        values?: boolean[] | undefined;
        add?: boolean;
        remove?: boolean;
        guarded?: true;
    };
} & {};
export declare const edit: (ticket: Ticket, login: Login) => import("writable-by").BuilderFor<"customer" & {
    for: "customer";
    in: "open";
}, Ticket, [{
    allow: "priority.<= 'low'>" | "priority.<= 'normal'>" | "stars.<= 1>" | "stars.<= null>" | "stars.<= 2.5>" | "due.<= null>" | "comments.*.visible.<= true>";
    deny: "id";
} | ({
    allow: "comments.<append>";
    deny: "id";
} | {
    allow: "subject" | "comments.*.text" | "status.<= 'solved'>";
    deny: "id" | "priority" | "stars" | "due" | "comments.*.visible";
})] & {
    of: import("writable-by").Model<Ticket, {
        customer: {
            allow: ["subject", "comments.*.text"];
            append: ["comments"];
            values: {
                priority: ["low", "normal"];
                stars: [1, 2.5, null];
                due: [null];
                'comments.*.visible': [true];
            };
            when: {
                open: {
                    to: ["solved"];
                };
            };
        };
        admin: {
            allow: ["*"];
            when: {
                closed: {
                    to: ["open"];
                };
            };
        };
    }, {
        readonly state: "status";
        readonly immutable: readonly ["id"];
        readonly frozen: {
            readonly closed: readonly ["*"];
        };
        readonly fields: readonly ["subject", "priority", "stars"];
        readonly keys: {
            readonly comments: "id";
        };
        readonly defaults: {
            readonly 'comments.*': (login: Login) => {
                id: string;
                text: string;
                visible: false;
            };
        };
    } & {
        actor: Login;
    } & {
        guarded: Record<"stars", true>;
    }>;
} & {
    layout: "comments.<key id>" | "comments.*.<default>";
}, Ticket>;
export declare const editAsAdmin: (ticket: Ticket, login: Login) => import("writable-by").BuilderFor<"admin" & {
    for: "admin";
    in: "open";
}, Ticket, [{
    allow: "subject" | "priority" | "stars";
    deny: "id" | "status";
}] & {
    of: import("writable-by").Model<Ticket, {
        customer: {
            allow: ["subject", "comments.*.text"];
            append: ["comments"];
            values: {
                priority: ["low", "normal"];
                stars: [1, 2.5, null];
                due: [null];
                'comments.*.visible': [true];
            };
            when: {
                open: {
                    to: ["solved"];
                };
            };
        };
        admin: {
            allow: ["*"];
            when: {
                closed: {
                    to: ["open"];
                };
            };
        };
    }, {
        readonly state: "status";
        readonly immutable: readonly ["id"];
        readonly frozen: {
            readonly closed: readonly ["*"];
        };
        readonly fields: readonly ["subject", "priority", "stars"];
        readonly keys: {
            readonly comments: "id";
        };
        readonly defaults: {
            readonly 'comments.*': (login: Login) => {
                id: string;
                text: string;
                visible: false;
            };
        };
    } & {
        actor: Login;
    } & {
        guarded: Record<"stars", true>;
    }>;
} & {
    layout: "comments.<key id>" | "comments.*.<default>";
}, Ticket>;
export declare const editClosed: (ticket: Ticket, login: Login) => import("writable-by").BuilderFor<"admin" & {
    for: "admin";
    in: "closed";
}, Ticket, [{
    allow: "status.<= 'open'>";
    deny: "id";
}] & {
    of: import("writable-by").Model<Ticket, {
        customer: {
            allow: ["subject", "comments.*.text"];
            append: ["comments"];
            values: {
                priority: ["low", "normal"];
                stars: [1, 2.5, null];
                due: [null];
                'comments.*.visible': [true];
            };
            when: {
                open: {
                    to: ["solved"];
                };
            };
        };
        admin: {
            allow: ["*"];
            when: {
                closed: {
                    to: ["open"];
                };
            };
        };
    }, {
        readonly state: "status";
        readonly immutable: readonly ["id"];
        readonly frozen: {
            readonly closed: readonly ["*"];
        };
        readonly fields: readonly ["subject", "priority", "stars"];
        readonly keys: {
            readonly comments: "id";
        };
        readonly defaults: {
            readonly 'comments.*': (login: Login) => {
                id: string;
                text: string;
                visible: false;
            };
        };
    } & {
        actor: Login;
    } & {
        guarded: Record<"stars", true>;
    }>;
} & {
    layout: "comments.<key id>" | "comments.*.<default>";
}, Ticket>;
export declare const editAsAny: (names: ("customer" | "admin")[], ticket: Ticket, login: Login) => import("writable-by").BuilderFor<("admin" | "customer")[] & {
    for: ("admin" | "customer")[];
    in: "open";
}, Ticket, [never] & {
    of: import("writable-by").Model<Ticket, {
        customer: {
            allow: ["subject", "comments.*.text"];
            append: ["comments"];
            values: {
                priority: ["low", "normal"];
                stars: [1, 2.5, null];
                due: [null];
                'comments.*.visible': [true];
            };
            when: {
                open: {
                    to: ["solved"];
                };
            };
        };
        admin: {
            allow: ["*"];
            when: {
                closed: {
                    to: ["open"];
                };
            };
        };
    }, {
        readonly state: "status";
        readonly immutable: readonly ["id"];
        readonly frozen: {
            readonly closed: readonly ["*"];
        };
        readonly fields: readonly ["subject", "priority", "stars"];
        readonly keys: {
            readonly comments: "id";
        };
        readonly defaults: {
            readonly 'comments.*': (login: Login) => {
                id: string;
                text: string;
                visible: false;
            };
        };
    } & {
        actor: Login;
    } & {
        guarded: Record<"stars", true>;
    }>;
} & {
    layout: "comments.<key id>" | "comments.*.<default>";
} & {
    reach: (([{
        allow: "priority.<= 'low'>" | "priority.<= 'normal'>" | "stars.<= 1>" | "stars.<= null>" | "stars.<= 2.5>" | "due.<= null>" | "comments.*.visible.<= true>";
        deny: "id";
    } | ({
        allow: "comments.<append>";
        deny: "id";
    } | {
        allow: "subject" | "comments.*.text" | "status.<= 'solved'>";
        deny: "id" | "priority" | "stars" | "due" | "comments.*.visible";
    })] | [{
        allow: "subject" | "priority" | "stars";
        deny: "id" | "status";
    }]) & {
        of: import("writable-by").Model<Ticket, {
            customer: {
                allow: ["subject", "comments.*.text"];
                append: ["comments"];
                values: {
                    priority: ["low", "normal"];
                    stars: [1, 2.5, null];
                    due: [null];
                    'comments.*.visible': [true];
                };
                when: {
                    open: {
                        to: ["solved"];
                    };
                };
            };
            admin: {
                allow: ["*"];
                when: {
                    closed: {
                        to: ["open"];
                    };
                };
            };
        }, {
            readonly state: "status";
            readonly immutable: readonly ["id"];
            readonly frozen: {
                readonly closed: readonly ["*"];
            };
            readonly fields: readonly ["subject", "priority", "stars"];
            readonly keys: {
                readonly comments: "id";
            };
            readonly defaults: {
                readonly 'comments.*': (login: Login) => {
                    id: string;
                    text: string;
                    visible: false;
                };
            };
        } & {
            actor: Login;
        } & {
            guarded: Record<"stars", true>;
        }>;
    }) & {
        layout: "comments.<key id>" | "comments.*.<default>";
    };
}, Ticket>;
export declare const create: (given: Omit<Ticket, "status" | "priority">, login: Login) => import("writable-by").NewBuilder<"customer" & {
    for: "customer";
    in: "open";
} & {
    for: "customer" & {
        for: "customer";
        in: "open";
    };
    in: "open";
}, Ticket, [{
    allow: "priority.<= 'low'>" | "priority.<= 'normal'>" | "stars.<= 1>" | "stars.<= null>" | "stars.<= 2.5>" | "due.<= null>" | "comments.*.visible.<= true>";
    deny: "id";
} | ({
    allow: "comments.<append>";
    deny: "id";
} | {
    allow: "subject" | "comments.*.text" | "status.<= 'solved'>";
    deny: "id" | "priority" | "stars" | "due" | "comments.*.visible";
})] & {
    of: import("writable-by").Model<Ticket, {
        customer: {
            allow: ["subject", "comments.*.text"];
            append: ["comments"];
            values: {
                priority: ["low", "normal"];
                stars: [1, 2.5, null];
                due: [null];
                'comments.*.visible': [true];
            };
            when: {
                open: {
                    to: ["solved"];
                };
            };
        };
        admin: {
            allow: ["*"];
            when: {
                closed: {
                    to: ["open"];
                };
            };
        };
    }, {
        readonly state: "status";
        readonly immutable: readonly ["id"];
        readonly frozen: {
            readonly closed: readonly ["*"];
        };
        readonly fields: readonly ["subject", "priority", "stars"];
        readonly keys: {
            readonly comments: "id";
        };
        readonly defaults: {
            readonly 'comments.*': (login: Login) => {
                id: string;
                text: string;
                visible: false;
            };
        };
    } & {
        actor: Login;
    } & {
        guarded: Record<"stars", true>;
    }>;
} & {
    layout: "comments.<key id>" | "comments.*.<default>";
}, "priority">;
