import type { Position } from '../../types.js';
import { wording } from '../names.js';

export const LATITUDE = /(^| )(lat|latitude?|breitengrad)$/;
export const LONGITUDE = /(^| )(lo?ng|lon|longitude?|längengrad)$/;
/** The columns whose values a visitor may type as a place. */
export const TOWN_OR_POSTCODE = wording(
  'city|town|village|suburb|locality|zip|postal|plz|cep|cap|cp|ort|ville|commune|ciudad|localidad|cidade|città|comune|miasto|şehir|город',
  'post ?code|zipcode|postleit|stadt|plaats|市|郵便|مدينة',
);

const PAIR = /^(?:POINT ?)?[([]?(-?\d+\.\d+)(?:[,;] ?| )(-?\d+\.\d+)[)\]]?$/i;
const EARTH_RADIUS = 6_371_008.8;
const RADIANS = Math.PI / 180;

/** Whether a column holds latitudes, longitudes or both. */
export function isCoordinates(words: string, texts: string[]): boolean {
  if (texts.length && texts.filter((text) => PAIR.test(text) && /\.\d{3}/.test(text)).length * 2 > texts.length)
    return true;
  const isNamed = LATITUDE.test(words) || LONGITUDE.test(words) || /(coordinates|coords|lat ?lo?ng?)$/.test(words);
  return isNamed && texts.some((text) => /^-?\d+[.,]\d|^-?\d\d+$/.test(text));
}

/** "51.5", "51,5" or "51.5° N". */
export const degreesOf = (text = ''): number => parseFloat(text.replace(',', '.')) * (/[sw]$/i.test(text) ? -1 : 1);

/** A cell that has both: "51.5, -0.1", or as GeoJSON and WKT write them, longitude first. */
export function positionIn(texts: string[], words: string): Position {
  const [first, second] = (texts[1] ? texts : (PAIR.exec(texts[0])?.slice(1) ?? [])).map(degreesOf);
  const isLongitudeFirst = texts[1] ? !/lat/.test(words) : /^p/i.test(texts[0]);
  return isLongitudeFirst ? { lat: second, lng: first } : { lat: first, lng: second };
}

/** Sheets write 0, 0 for a place that could not be found. */
export const isPosition = ({ lat, lng }: Position): boolean =>
  Math.abs(lat) <= 90 && Math.abs(lng) <= 180 && !!(lat || lng);

/** As the crow flies, in metres. */
export function distanceBetween(a: Position, b: Position): number {
  const halfSine = (degrees: number): number => Math.sin((degrees * RADIANS) / 2) ** 2;
  const chord =
    halfSine(a.lat - b.lat) + Math.cos(a.lat * RADIANS) * Math.cos(b.lat * RADIANS) * halfSine(a.lng - b.lng);
  return 2 * EARTH_RADIUS * Math.asin(Math.sqrt(Math.min(chord, 1)));
}
