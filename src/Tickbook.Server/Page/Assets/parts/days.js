// Days are ISO text, and are counted in UTC so that the browser's time zone cannot shift them.

const DAY = 86_400_000;
const WEEKDAY = new Intl.DateTimeFormat("en-GB", { weekday: "long", timeZone: "UTC" });

/** @param {string} day */
export const dayNumber = (day) => Date.parse(day) / DAY;

/** @param {number} number */
export const dayOf = (number) => new Date(Math.round(number) * DAY).toISOString().slice(0, 10);

/** @param {string} text */
export const isDay = (text) => /^\d{4}-\d\d-\d\d$/.test(text) && dayNumber(text) > -Infinity && dayOf(dayNumber(text)) === text;

/**
 * @param {string} day
 * @param {number} days
 */
export const addDays = (day, days) => dayOf(dayNumber(day) + days);

/** @param {string} day */
export const weekday = (day) => WEEKDAY.format(Date.parse(day));
