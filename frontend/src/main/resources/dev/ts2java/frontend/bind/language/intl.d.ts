// The everyday parts of Intl. Most options are plain strings here, so a wrong one is not found.

declare namespace Intl {
  type UnicodeBCP47LocaleIdentifier = string;
  type LocalesArgument = string | Locale | readonly (string | Locale)[] | undefined;
  interface Locale { baseName: string; language: string; region?: string; script?: string; maximize(): Locale; minimize(): Locale; toString(): string }
  var Locale: new (tag: string | Locale, options?: object) => Locale;
  function getCanonicalLocales(locales?: string | readonly string[]): string[];
  function supportedValuesOf(key: string): string[];

  interface CollatorOptions {
    caseFirst?: string | undefined; collation?: string | undefined; localeMatcher?: string | undefined; sensitivity?: string | undefined; usage?: string | undefined;
    ignorePunctuation?: boolean | undefined; numeric?: boolean | undefined;
  }
  interface Collator { compare(left: string, right: string): number; resolvedOptions(): any }
  var Collator: __Base.CallableService<Collator, CollatorOptions>;

  interface NumberFormatOptions {
    compactDisplay?: string | undefined; currency?: string | undefined; currencyDisplay?: string | undefined; currencySign?: string | undefined;
    localeMatcher?: string | undefined; notation?: string | undefined; numberingSystem?: string | undefined; signDisplay?: string | undefined;
    roundingMode?: string | undefined; roundingPriority?: string | undefined; trailingZeroDisplay?: string | undefined;
    style?: string | undefined; unit?: string | undefined; unitDisplay?: string | undefined;
    maximumFractionDigits?: number | undefined; minimumFractionDigits?: number | undefined; minimumIntegerDigits?: number | undefined;
    maximumSignificantDigits?: number | undefined; minimumSignificantDigits?: number | undefined; roundingIncrement?: number | undefined;
    useGrouping?: boolean | string | undefined;
  }
  interface NumberFormatPart { type: string; value: string }
  interface NumberFormat {
    format(value: number | bigint): string;
    format(value: number | bigint | `${number}`): string;
    formatRange(from: number | bigint, to: number | bigint): string;
    formatToParts(value?: number | bigint): NumberFormatPart[];
    resolvedOptions(): any;
  }
  var NumberFormat: __Base.CallableService<NumberFormat, NumberFormatOptions>;

  interface DateTimeFormatOptions {
    calendar?: string | undefined; formatMatcher?: string | undefined; hourCycle?: string | undefined; localeMatcher?: string | undefined;
    numberingSystem?: string | undefined; timeZone?: string | undefined; timeZoneName?: string | undefined;
    dateStyle?: "full" | "long" | "medium" | "short" | undefined; timeStyle?: "full" | "long" | "medium" | "short" | undefined;
    dayPeriod?: "long" | "short" | "narrow" | undefined; era?: "long" | "short" | "narrow" | undefined; weekday?: "long" | "short" | "narrow" | undefined;
    year?: "numeric" | "2-digit" | undefined; day?: "numeric" | "2-digit" | undefined;
    hour?: "numeric" | "2-digit" | undefined; minute?: "numeric" | "2-digit" | undefined; second?: "numeric" | "2-digit" | undefined;
    month?: "numeric" | "2-digit" | "long" | "short" | "narrow" | undefined;
    fractionalSecondDigits?: 1 | 2 | 3 | undefined;
    hour12?: boolean | undefined;
  }
  interface DateTimeFormatPart { type: string; value: string }
  interface ResolvedDateTimeFormatOptions { calendar: string; locale: string; numberingSystem: string; timeZone: string }
  interface DateTimeFormat {
    format(date?: Date | number): string;
    formatRange(from: Date | number, to: Date | number): string;
    formatToParts(date?: Date | number): DateTimeFormatPart[];
    resolvedOptions(): ResolvedDateTimeFormatOptions;
  }
  var DateTimeFormat: __Base.CallableService<DateTimeFormat, DateTimeFormatOptions>;

  type LDMLPluralRule = "zero" | "one" | "two" | "few" | "many" | "other";
  interface PluralRules { select(count: number): LDMLPluralRule }
  var PluralRules: __Base.CallableService<PluralRules, object>;
  type RelativeTimeFormatUnit = __Base.TimeUnit | `${__Base.TimeUnit}s`;
  interface RelativeTimeFormat { format(count: number, unit: RelativeTimeFormatUnit): string }
  var RelativeTimeFormat: __Base.Service<RelativeTimeFormat, object>;
  interface ListFormat { format(items: Iterable<string>): string }
  var ListFormat: __Base.Service<ListFormat, object>;
  interface DisplayNames { of(code: string): string | undefined }
  var DisplayNames: __Base.Service<DisplayNames, object>;
  interface SegmentData { segment: string; index: number; input: string; isWordLike?: boolean }
  interface Segments extends Iterable<SegmentData> { containing(position?: number): SegmentData | undefined }
  interface Segmenter { segment(text: string): Segments }
  var Segmenter: __Base.Service<Segmenter, object>;
}

declare namespace __Base {
  type TimeUnit = "year" | "quarter" | "month" | "week" | "day" | "hour" | "minute" | "second";
  interface Service<Made, Options> {
    readonly prototype: Made;
    new (locales?: Intl.LocalesArgument, options?: Options): Made;
    supportedLocalesOf(locales: Intl.LocalesArgument, options?: Options): string[];
  }
  interface CallableService<Made, Options> extends Service<Made, Options> { (locales?: Intl.LocalesArgument, options?: Options): Made }
}
