// A column of money names its currency by a country's Windows locale ID. These are the currencies of those countries
// in SharePoint 2010 to 2016.
const LOCALES: Readonly<Record<string, readonly number[]>> = {
  EUR: [
    1027, 1031, 1032, 1034, 1035, 1036, 1040, 1043, 1051, 1060, 1061, 1069, 1082, 1110, 2060, 2067, 2070, 2077, 3079,
    3082, 4103, 5132, 6153,
  ],
  CHF: [2055, 2064, 4108, 5127],
  CAD: [3084, 4105],
  NOK: [1044, 2068],
  INR: [1081, 16393],
  ...{ USD: [1033], GBP: [2057], AUD: [3081], NZD: [5129], ZAR: [7177], JPY: [1041], CNY: [2052], KRW: [1042] },
  ...{ TWD: [1028], HKD: [3076], SGD: [4100], THB: [1054], IDR: [1057], MYR: [1086], VND: [1066], PHP: [13321] },
  ...{ SEK: [1053], DKK: [1030], ISK: [1039], PLN: [1045], CZK: [1029], HUF: [1038], RON: [1048], BGN: [1026] },
  ...{ RUB: [1049], UAH: [1058], TRY: [1055], ILS: [1037], SAR: [1025], AED: [14337], EGP: [3073] },
  ...{ BRL: [1046], MXN: [2058], ARS: [11274], CLP: [13322], COP: [9226], PEN: [10250] },
};

/** Returns the ISO code of a country's currency, if it is known. */
export function currencyOf(locale: number | undefined): string | undefined {
  return Object.keys(LOCALES).find((code) => LOCALES[code]!.includes(locale ?? 0));
}
