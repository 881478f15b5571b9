export interface Invoice {
    id: string;
    status: 'draft' | 'sent' | 'void' | 'paid';
    customer: string;
    note: string;
    lines: {
        id: string;
        qty: number;
        discount: number;
    }[];
    payment: {
        ref: string;
        cleared: boolean;
    } | null;
}
export declare const Invoices: import("writable-by").Model<Invoice, {
    clerk: {
        allow: ["note"];
        when: {
            draft: {
                allow: ["customer", "lines.*.qty"];
                resize: ["lines"];
                to: ["sent", "void"];
            };
            sent: {
                to: ["void"];
            };
        };
    };
    accountant: {
        when: {
            sent: {
                allow: ["payment.ref"];
                to: ["paid"];
            };
        };
    };
    admin: {
        allow: ["*"];
        when: {
            draft: {
                to: ["void"];
            };
            sent: {
                to: ["void"];
            };
        };
    };
    owner: {
        allow: ["status"];
    };
}, {
    readonly state: "status";
    readonly immutable: readonly ["id", "lines.*.id"];
    readonly keys: {
        readonly lines: "id";
    };
    readonly defaults: {
        readonly 'lines.*': () => {
            id: string;
            qty: number;
            discount: number;
        };
    };
}>;
export declare const drafting: import("writable-by").Context<import("writable-by").Model<Invoice, {
    clerk: {
        allow: ["note"];
        when: {
            draft: {
                allow: ["customer", "lines.*.qty"];
                resize: ["lines"];
                to: ["sent", "void"];
            };
            sent: {
                to: ["void"];
            };
        };
    };
    accountant: {
        when: {
            sent: {
                allow: ["payment.ref"];
                to: ["paid"];
            };
        };
    };
    admin: {
        allow: ["*"];
        when: {
            draft: {
                to: ["void"];
            };
            sent: {
                to: ["void"];
            };
        };
    };
    owner: {
        allow: ["status"];
    };
}, {
    readonly state: "status";
    readonly immutable: readonly ["id", "lines.*.id"];
    readonly keys: {
        readonly lines: "id";
    };
    readonly defaults: {
        readonly 'lines.*': () => {
            id: string;
            qty: number;
            discount: number;
        };
    };
}>, "clerk" & {
    for: "clerk";
    in: "draft";
}>;
export declare const view: (invoice: Invoice) => import("writable-by").View<{
    '~data': Invoice;
    '~state': {
        readonly status: "draft";
    };
}, [{
    allow: "note" | "customer" | "lines.*.qty" | "lines.<resize>";
    deny: "id" | "lines.*.id";
}]> | import("writable-by").View<{
    '~data': Invoice;
    '~state': {
        readonly status: "sent" | "void" | "paid";
    };
}, [{
    allow: "note";
    deny: "id" | "lines.*.id";
}]>;
export declare const viewDraft: (invoice: Invoice) => import("writable-by").WritableBy<"clerk" & {
    for: "clerk";
    in: "draft";
}, import("writable-by").Model<Invoice, {
    clerk: {
        allow: ["note"];
        when: {
            draft: {
                allow: ["customer", "lines.*.qty"];
                resize: ["lines"];
                to: ["sent", "void"];
            };
            sent: {
                to: ["void"];
            };
        };
    };
    accountant: {
        when: {
            sent: {
                allow: ["payment.ref"];
                to: ["paid"];
            };
        };
    };
    admin: {
        allow: ["*"];
        when: {
            draft: {
                to: ["void"];
            };
            sent: {
                to: ["void"];
            };
        };
    };
    owner: {
        allow: ["status"];
    };
}, {
    readonly state: "status";
    readonly immutable: readonly ["id", "lines.*.id"];
    readonly keys: {
        readonly lines: "id";
    };
    readonly defaults: {
        readonly 'lines.*': () => {
            id: string;
            qty: number;
            discount: number;
        };
    };
}>, any>;
export declare const linesOf: (invoice: Invoice) => readonly import("writable-by").View<{
    id: string;
    qty: number;
    discount: number;
}, [{
    allow: "qty";
    deny: "id";
}]>[];
export declare const edit: (invoice: Invoice) => import("writable-by").BuilderFor<"clerk" & {
    whileUnknown?: "clerk" | undefined;
}, Invoice, (([{
    allow: "note";
    deny: "id" | "lines.*.id";
}] | [{
    allow: "note" | "customer" | "lines.*.qty" | "lines.<resize>" | "status.<= 'sent'>" | "status.<= 'void'>";
    deny: "id" | "lines.*.id";
}] | [{
    allow: "note" | "status.<= 'void'>";
    deny: "id" | "lines.*.id";
}]) & {
    of: import("writable-by").Model<Invoice, {
        clerk: {
            allow: ["note"];
            when: {
                draft: {
                    allow: ["customer", "lines.*.qty"];
                    resize: ["lines"];
                    to: ["sent", "void"];
                };
                sent: {
                    to: ["void"];
                };
            };
        };
        accountant: {
            when: {
                sent: {
                    allow: ["payment.ref"];
                    to: ["paid"];
                };
            };
        };
        admin: {
            allow: ["*"];
            when: {
                draft: {
                    to: ["void"];
                };
                sent: {
                    to: ["void"];
                };
            };
        };
        owner: {
            allow: ["status"];
        };
    }, {
        readonly state: "status";
        readonly immutable: readonly ["id", "lines.*.id"];
        readonly keys: {
            readonly lines: "id";
        };
        readonly defaults: {
            readonly 'lines.*': () => {
                id: string;
                qty: number;
                discount: number;
            };
        };
    }>;
}) & {
    layout: "lines.<key id>" | "lines.*.<default>";
}, Invoice>;
export declare const editDraft: (invoice: Invoice) => import("writable-by").BuilderFor<"clerk" & {
    for: "clerk";
    in: "draft";
}, Invoice, [{
    allow: "note" | "customer" | "lines.*.qty" | "lines.<resize>" | "status.<= 'sent'>" | "status.<= 'void'>";
    deny: "id" | "lines.*.id";
}] & {
    of: import("writable-by").Model<Invoice, {
        clerk: {
            allow: ["note"];
            when: {
                draft: {
                    allow: ["customer", "lines.*.qty"];
                    resize: ["lines"];
                    to: ["sent", "void"];
                };
                sent: {
                    to: ["void"];
                };
            };
        };
        accountant: {
            when: {
                sent: {
                    allow: ["payment.ref"];
                    to: ["paid"];
                };
            };
        };
        admin: {
            allow: ["*"];
            when: {
                draft: {
                    to: ["void"];
                };
                sent: {
                    to: ["void"];
                };
            };
        };
        owner: {
            allow: ["status"];
        };
    }, {
        readonly state: "status";
        readonly immutable: readonly ["id", "lines.*.id"];
        readonly keys: {
            readonly lines: "id";
        };
        readonly defaults: {
            readonly 'lines.*': () => {
                id: string;
                qty: number;
                discount: number;
            };
        };
    }>;
} & {
    layout: "lines.<key id>" | "lines.*.<default>";
}, Invoice>;
export declare const editUnpaid: (invoice: Invoice, state: "draft" | "sent") => import("writable-by").BuilderFor<"clerk" & {
    for: "clerk";
    in: "draft" | "sent";
}, Invoice, (([{
    allow: "note" | "customer" | "lines.*.qty" | "lines.<resize>" | "status.<= 'sent'>" | "status.<= 'void'>";
    deny: "id" | "lines.*.id";
}] | [{
    allow: "note" | "status.<= 'void'>";
    deny: "id" | "lines.*.id";
}]) & {
    of: import("writable-by").Model<Invoice, {
        clerk: {
            allow: ["note"];
            when: {
                draft: {
                    allow: ["customer", "lines.*.qty"];
                    resize: ["lines"];
                    to: ["sent", "void"];
                };
                sent: {
                    to: ["void"];
                };
            };
        };
        accountant: {
            when: {
                sent: {
                    allow: ["payment.ref"];
                    to: ["paid"];
                };
            };
        };
        admin: {
            allow: ["*"];
            when: {
                draft: {
                    to: ["void"];
                };
                sent: {
                    to: ["void"];
                };
            };
        };
        owner: {
            allow: ["status"];
        };
    }, {
        readonly state: "status";
        readonly immutable: readonly ["id", "lines.*.id"];
        readonly keys: {
            readonly lines: "id";
        };
        readonly defaults: {
            readonly 'lines.*': () => {
                id: string;
                qty: number;
                discount: number;
            };
        };
    }>;
}) & {
    layout: "lines.<key id>" | "lines.*.<default>";
}, Invoice>;
export declare const editSent: (invoice: Invoice) => import("writable-by").BuilderFor<readonly ["clerk", "accountant"] & {
    for: readonly ["clerk", "accountant"];
    in: "sent";
}, Invoice, [{
    allow: "note" | "status.<= 'void'>";
    deny: "id" | "lines.*.id";
} | {
    allow: "payment.ref" | "status.<= 'paid'>";
    deny: "id" | "lines.*.id";
}] & {
    of: import("writable-by").Model<Invoice, {
        clerk: {
            allow: ["note"];
            when: {
                draft: {
                    allow: ["customer", "lines.*.qty"];
                    resize: ["lines"];
                    to: ["sent", "void"];
                };
                sent: {
                    to: ["void"];
                };
            };
        };
        accountant: {
            when: {
                sent: {
                    allow: ["payment.ref"];
                    to: ["paid"];
                };
            };
        };
        admin: {
            allow: ["*"];
            when: {
                draft: {
                    to: ["void"];
                };
                sent: {
                    to: ["void"];
                };
            };
        };
        owner: {
            allow: ["status"];
        };
    }, {
        readonly state: "status";
        readonly immutable: readonly ["id", "lines.*.id"];
        readonly keys: {
            readonly lines: "id";
        };
        readonly defaults: {
            readonly 'lines.*': () => {
                id: string;
                qty: number;
                discount: number;
            };
        };
    }>;
} & {
    layout: "lines.<key id>" | "lines.*.<default>";
}, Invoice>;
export declare const editAsAdmin: (invoice: Invoice) => import("writable-by").BuilderFor<"admin" & {
    for: "admin";
    in: "draft";
}, Invoice, [{
    allow: "status.<= 'void'>";
    deny: "id" | "lines.*.id";
} | {
    allow: "*";
    deny: "id" | "status" | "lines.*.id";
}] & {
    of: import("writable-by").Model<Invoice, {
        clerk: {
            allow: ["note"];
            when: {
                draft: {
                    allow: ["customer", "lines.*.qty"];
                    resize: ["lines"];
                    to: ["sent", "void"];
                };
                sent: {
                    to: ["void"];
                };
            };
        };
        accountant: {
            when: {
                sent: {
                    allow: ["payment.ref"];
                    to: ["paid"];
                };
            };
        };
        admin: {
            allow: ["*"];
            when: {
                draft: {
                    to: ["void"];
                };
                sent: {
                    to: ["void"];
                };
            };
        };
        owner: {
            allow: ["status"];
        };
    }, {
        readonly state: "status";
        readonly immutable: readonly ["id", "lines.*.id"];
        readonly keys: {
            readonly lines: "id";
        };
        readonly defaults: {
            readonly 'lines.*': () => {
                id: string;
                qty: number;
                discount: number;
            };
        };
    }>;
} & {
    layout: "lines.<key id>" | "lines.*.<default>";
}, Invoice>;
export declare const editAsOwner: (invoice: Invoice) => import("writable-by").BuilderFor<"owner" & {
    whileUnknown?: "owner" | undefined;
}, Invoice, [{
    allow: "status";
    deny: "id" | "lines.*.id";
}] & {
    of: import("writable-by").Model<Invoice, {
        clerk: {
            allow: ["note"];
            when: {
                draft: {
                    allow: ["customer", "lines.*.qty"];
                    resize: ["lines"];
                    to: ["sent", "void"];
                };
                sent: {
                    to: ["void"];
                };
            };
        };
        accountant: {
            when: {
                sent: {
                    allow: ["payment.ref"];
                    to: ["paid"];
                };
            };
        };
        admin: {
            allow: ["*"];
            when: {
                draft: {
                    to: ["void"];
                };
                sent: {
                    to: ["void"];
                };
            };
        };
        owner: {
            allow: ["status"];
        };
    }, {
        readonly state: "status";
        readonly immutable: readonly ["id", "lines.*.id"];
        readonly keys: {
            readonly lines: "id";
        };
        readonly defaults: {
            readonly 'lines.*': () => {
                id: string;
                qty: number;
                discount: number;
            };
        };
    }>;
} & {
    layout: "lines.<key id>" | "lines.*.<default>";
}, Invoice>;
export declare const editAsEither: (name: "clerk" | "owner", invoice: Invoice) => import("writable-by").BuilderFor<("clerk" | "owner") & {
    for: "clerk" | "owner";
    in: "draft";
}, Invoice, (([{
    allow: "note" | "customer" | "lines.*.qty" | "lines.<resize>" | "status.<= 'sent'>" | "status.<= 'void'>";
    deny: "id" | "lines.*.id";
}] | [{
    allow: "status";
    deny: "id" | "lines.*.id";
}]) & {
    of: import("writable-by").Model<Invoice, {
        clerk: {
            allow: ["note"];
            when: {
                draft: {
                    allow: ["customer", "lines.*.qty"];
                    resize: ["lines"];
                    to: ["sent", "void"];
                };
                sent: {
                    to: ["void"];
                };
            };
        };
        accountant: {
            when: {
                sent: {
                    allow: ["payment.ref"];
                    to: ["paid"];
                };
            };
        };
        admin: {
            allow: ["*"];
            when: {
                draft: {
                    to: ["void"];
                };
                sent: {
                    to: ["void"];
                };
            };
        };
        owner: {
            allow: ["status"];
        };
    }, {
        readonly state: "status";
        readonly immutable: readonly ["id", "lines.*.id"];
        readonly keys: {
            readonly lines: "id";
        };
        readonly defaults: {
            readonly 'lines.*': () => {
                id: string;
                qty: number;
                discount: number;
            };
        };
    }>;
}) & {
    layout: "lines.<key id>" | "lines.*.<default>";
}, Invoice>;
export declare const create: () => import("writable-by").NewBuilder<"clerk" & {
    for: "clerk";
    in: "draft";
}, Invoice, [{
    allow: "note" | "customer" | "lines.*.qty" | "lines.<resize>" | "status.<= 'sent'>" | "status.<= 'void'>";
    deny: "id" | "lines.*.id";
}] & {
    of: import("writable-by").Model<Invoice, {
        clerk: {
            allow: ["note"];
            when: {
                draft: {
                    allow: ["customer", "lines.*.qty"];
                    resize: ["lines"];
                    to: ["sent", "void"];
                };
                sent: {
                    to: ["void"];
                };
            };
        };
        accountant: {
            when: {
                sent: {
                    allow: ["payment.ref"];
                    to: ["paid"];
                };
            };
        };
        admin: {
            allow: ["*"];
            when: {
                draft: {
                    to: ["void"];
                };
                sent: {
                    to: ["void"];
                };
            };
        };
        owner: {
            allow: ["status"];
        };
    }, {
        readonly state: "status";
        readonly immutable: readonly ["id", "lines.*.id"];
        readonly keys: {
            readonly lines: "id";
        };
        readonly defaults: {
            readonly 'lines.*': () => {
                id: string;
                qty: number;
                discount: number;
            };
        };
    }>;
} & {
    layout: "lines.<key id>" | "lines.*.<default>";
}, "customer">;
export interface Post {
    live: boolean;
}
export declare const Posts: import("writable-by").Model<Post, {
    author: {
        when: {
            false: {
                to: [true];
            };
        };
    };
}, {
    readonly state: "live";
}>;
export declare const editPost: (post: Post) => import("writable-by").BuilderFor<"author" & {
    for: "author";
    in: false;
}, Post, [{
    allow: "live.<= true>";
    deny: never;
}] & {
    of: import("writable-by").Model<Post, {
        author: {
            when: {
                false: {
                    to: [true];
                };
            };
        };
    }, {
        readonly state: "live";
    }>;
}, Post>;
export declare enum Stage {
    New = 0,
    Running = 1,
    Done = 2
}
export declare const Jobs: import("writable-by").Model<{
    stage: Stage;
}, {
    worker: {
        when: {
            0: {
                to: [Stage.Running];
            };
        };
    };
}, {
    readonly state: "stage";
}>;
export declare const editJob: (job: {
    stage: Stage;
}) => import("writable-by").BuilderFor<"worker" & {
    for: "worker";
    in: Stage.New;
}, {
    stage: Stage;
}, [{
    allow: "stage.<= 1>";
    deny: never;
}] & {
    of: import("writable-by").Model<{
        stage: Stage;
    }, {
        worker: {
            when: {
                0: {
                    to: [Stage.Running];
                };
            };
        };
    }, {
        readonly state: "stage";
    }>;
}, {
    stage: Stage;
}>;
export interface Api {
    version: '1' | '2' | '2.1' | '3';
}
export declare const Apis: import("writable-by").Model<Api, {
    maintainer: {
        when: {
            1: {
                to: ["2", "2.1"];
            };
        };
    };
}, {
    readonly state: "version";
}>;
export declare const editApi: (api: Api) => import("writable-by").BuilderFor<"maintainer" & {
    for: "maintainer";
    in: "1";
}, Api, [{
    allow: "version.<= '2'>" | "version.<= '2.1'>";
    deny: never;
}] & {
    of: import("writable-by").Model<Api, {
        maintainer: {
            when: {
                1: {
                    to: ["2", "2.1"];
                };
            };
        };
    }, {
        readonly state: "version";
    }>;
}, Api>;
