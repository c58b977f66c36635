/** A credit or debit card. */
export interface CardPayment {
  method: "card";
  brand: "visa" | "mastercard" | "amex";
  /** The last four digits of its number. */
  last4: string;
}

/** A transfer that the customer makes after ordering. */
export interface BankTransfer {
  method: "bank_transfer";
  reference: string;
  /** Null until the money has arrived. */
  received_at: Date | null;
}

/** A gift voucher. */
export interface Voucher {
  method: "voucher";
  code: string;
}

/** How an order is paid. */
export type Payment = CardPayment | BankTransfer | Voucher;
