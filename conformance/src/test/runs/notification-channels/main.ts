interface Recipient {
  name: string;
  email?: string;
  mobile: string | null;
}

abstract class Channel {
  protected sent = 0;

  constructor(readonly id: string) {}

  abstract address(recipient: Recipient): string | null | undefined;

  get limit(): number | undefined {
    return undefined;
  }

  protected render(text: string, subject?: string): string {
    return subject ? `${subject}: ${text}` : text;
  }

  send(recipient: Recipient, text: string, subject?: string): string {
    const address = this.address(recipient);
    if (address === undefined) return `${this.id}: never asked ${recipient.name}`;
    if (address === null) return `${this.id}: ${recipient.name} opted out`;
    return `${this.id}#${++this.sent} to ${address}: ${this.render(text, subject).slice(0, this.limit)}`;
  }
}

class Email extends Channel {
  override address(recipient: Recipient): string | undefined {
    return recipient.email;
  }

  protected override render(text: string, subject = "(no subject)"): string {
    return `<${super.render(text, subject)}>`;
  }
}

class Sms extends Channel {
  constructor(private readonly countryCode: string | null = "+44") {
    super("sms");
  }

  override get limit(): number {
    return 12;
  }

  override address({ mobile }: Recipient): string | null {
    return mobile && (this.countryCode ?? "") + mobile;
  }
}

class Inbox extends Channel {
  override address(recipient: Recipient | null): string {
    return recipient?.name.toLowerCase() ?? "everyone";
  }
}

const inbox = new Inbox("inbox");
const channels: Channel[] = [new Email("email"), new Sms(), inbox];
const people: Recipient[] = [{ name: "Ada", email: "ada@example.org", mobile: null }, { name: "Bram", mobile: "7700" }];
for (const person of people) {
  for (const channel of channels) console.log(channel.send(person, "Your parcel is here", person.mobile ? "Parcel" : undefined));
}
console.log(inbox.address(null).length, new Sms(null).address(people[1]!), new Sms().limit + 1);
console.log(channels.map((channel) => channel.limit), channels.findIndex((channel) => channel instanceof Sms));
console.log(inbox);
