export namespace Billing {
  export interface Item {
    kind: "charge";
    tax: Tax.Rate;
  }

  export namespace Tax {
    export type Rate = "full" | "reduced";
  }
}

export namespace Shipping {
  export interface Item {
    kind: "parcel";
  }
}

export type AnyItem = Billing.Item | Shipping.Item;
