/** A postal address. */
export interface Address {
  street: string;
  city: string;
  /** Null in countries that have none. */
  postal_code: string | null;
  /** An ISO 3166 code, such as `DE`. */
  country: string;
}

/** Someone with an account. */
export interface Customer {
  readonly id: string;
  readonly created_at: Date;
  name: string;
  email: string;
  phone: string | null;
  /** Where orders go, unless they name another {@link Address}. */
  address: Address | null;
  newsletter: boolean;
}

/** The body of `PATCH /customers/{id}`: an absent property stays as it is, and null clears it. */
export type CustomerPatch = Partial<Omit<Customer, "id" | "created_at">>;
