export type { User } from "./users/user";
export interface Page { items: (import("./users/user").User | import("./billing/my-invoices/invoice").User)[] }
