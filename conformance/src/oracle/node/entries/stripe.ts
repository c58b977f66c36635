export type { default as Stripe } from "stripe";
