import type Fraction from 'fraction.js';
import { hasHan } from '../text/han.js';
import { decimalOf } from './numbers.js';

export interface Unit {
  kind: string;
  symbol: string;
  chinese: string;
  /** In the base unit of its kind, a value is `(value + offset) * size`. */
  size: Fraction;
  offset: Fraction;
}

/**
 * Each row is the size by definition, then the names: the symbol first, and the first Chinese one is shown. English
 * plurals in `s` and the spellings `metre` and `litre` follow by rule. A name that means several sizes, such as `ton`
 * or `month`, is missing, or its symbol says which is meant.
 */
const TABLE: Record<string, string[]> = {
  length: [
    '1e-9 nm,nanometer,纳米',
    '1e-6 µm,μm,um,micrometer,micron,微米',
    '0.001 mm,millimeter,毫米',
    '0.01 cm,centimeter,厘米,公分',
    '0.1 dm,decimeter,分米',
    '1 m,meter,米,公尺',
    '1000 km,kms,kilometer,公里,千米',
    '0.0254 in,inch,inches,",英寸,吋',
    "0.3048 ft,foot,feet,',英尺,呎",
    '0.9144 yd,yds,yard,码',
    '1609.344 mi,mile,英里',
    '1852 nmi,nautical mile,海里',
    '9460730472580800 ly,light year,光年',
    '500 li,里,市里,华里',
    '1/3 chi,尺,市尺',
    '1/30 cun,市寸',
  ],
  mass: [
    '1e-6 µg,μg,ug,mcg,microgram,微克',
    '0.001 mg,milligram,毫克',
    '1 g,gram,克',
    '1000 kg,kgs,kilo,kilogram,千克,公斤',
    '1e6 t,tonne,metric ton,吨,公吨',
    '28.349523125 oz,ounce,盎司',
    '31.1034768 oz t,troy ounce,金衡盎司',
    '453.59237 lb,lbs,pound,磅',
    '6350.29318 st,stone,英石',
    '0.2 ct,carat,克拉',
    '500 jin,斤,市斤',
    '50 liang,两',
  ],
  area: [
    '1e-4 cm²,cm2,cm^2,sq cm,square centimeter,平方厘米',
    '1 m²,m2,m^2,sqm,sq m,square meter,平方米,平米,平方',
    '1e6 km²,km2,km^2,sq km,square kilometer,平方公里,平方千米',
    '0.00064516 in²,in2,in^2,sq in,square inch,square inches,平方英寸',
    '0.09290304 ft²,ft2,ft^2,sqft,sq ft,square foot,square feet,平方英尺',
    '2589988.110336 mi²,mi2,mi^2,sq mi,square mile,平方英里',
    '4046.8564224 ac,acre,英亩',
    '1e4 ha,hectare,公顷',
    '2000/3 mu,亩',
  ],
  volume: [
    '0.001 mL,milliliter,cc,cm3,cm^3,毫升,立方厘米',
    '0.01 cL,centiliter,厘升',
    '0.1 dL,deciliter,分升',
    '1 L,liter,升,公升',
    '1000 m³,m3,m^3,cubic meter,立方米',
    '28.316846592 ft³,ft3,ft^3,cubic foot,cubic feet,立方英尺',
    '0.00492892159375 US tsp,tsp,teaspoon,美制茶匙,茶匙',
    '0.01478676478125 US tbsp,tbsp,tablespoon,美制汤匙,汤匙',
    '0.0295735295625 US fl oz,fl oz,floz,fluid ounce,oz,ounce,美制液盎司,液盎司,盎司',
    '0.2365882365 US cup,cup,美制杯',
    '0.473176473 US pt,pt,pint,美制品脱,品脱',
    '0.946352946 US qt,qt,quart,美制夸脱,夸脱',
    '3.785411784 US gal,gal,gallon,us gallon,美制加仑,加仑',
    '0.56826125 imperial pt,imperial pint,uk pint,英制品脱',
    '4.54609 imperial gal,imperial gallon,uk gallon,英制加仑',
  ],
  time: [
    '0.001 ms,millisecond,毫秒',
    '1 s,sec,second,秒,秒钟',
    '60 min,minute,分钟,分',
    '3600 h,hr,hrs,hour,小时',
    '86400 d,day,天',
    '604800 wk,week,周,星期',
    '31536000 common year,year,yr,yrs,平年,年',
  ],
  speed: [
    '1 m/s,meters per second,米每秒,米/秒',
    '5/18 km/h,kmh,kph,kmph,kilometers per hour,公里每小时,公里/小时,千米每小时',
    '0.44704 mph,mi/h,miles per hour,英里每小时,英里/小时',
    '0.3048 ft/s,feet per second,英尺每秒',
    '463/900 kn,knot,节',
  ],
  data: [
    '1/8 bit,比特',
    '125 kbit,kilobit,千比特',
    '125e3 Mbit,megabit,兆比特',
    '125e6 Gbit,gigabit,吉比特',
    '1 B,byte,字节',
    '1e3 kB,kilobyte',
    '1e6 MB,megabyte',
    '1e9 GB,gigabyte',
    '1e12 TB,terabyte',
    '1024 KiB,kibibyte',
    '1048576 MiB,mebibyte',
    '1073741824 GiB,gibibyte',
    '1099511627776 TiB,tebibyte',
  ],
  energy: [
    '1 J,joule,焦耳,焦',
    '1000 kJ,kilojoule,千焦',
    '4184 kcal,kilocalorie,千卡,大卡',
    '3600 Wh,watt hour,瓦时',
    '3.6e6 kWh,kilowatt hour,千瓦时,度电',
  ],
  power: ['1 W,watt,瓦', '1000 kW,kilowatt,千瓦', '745.69987158227022 hp,horsepower,英制马力', '735.49875 PS,马力'],
  pressure: [
    '1 Pa,pascal,帕',
    '100 hPa,mbar,百帕',
    '1000 kPa,千帕',
    '1e6 MPa,兆帕',
    '1e5 bar,巴',
    '101325 atm,atmosphere,标准大气压,大气压',
    '44482216152605/6451600000 psi',
    '133.322387415 mmHg,毫米汞柱',
  ],
  temperature: [
    '1+273.15 °C,c,celsius,centigrade,摄氏度,摄氏,度',
    '5/9+459.67 °F,f,fahrenheit,华氏度,华氏',
    '1 K,kelvin,开尔文',
  ],
};

/** A small `b` after a capital means bits, though many who type it mean bytes. */
const UNSURE = /^[KMGT]b$|^b$/;

function readRow(kind: string, row: string): [name: string, unit: Unit][] {
  const [, above = '', below = '1', offset = '0', list = ''] =
    /^([^/+ ]+)(?:\/(\d+))?(?:\+(\S+))? (.+)$/.exec(row) ?? [];
  const names = list.split(',');
  const symbol = names[0] ?? '';
  const size = decimalOf(above).div(decimalOf(below));
  const unit = {
    kind,
    symbol,
    chinese: names.find(hasHan) ?? symbol,
    size,
    offset: decimalOf(offset),
  };
  return names.map((name) => [name.toLowerCase(), unit]);
}

let byName: Map<string, Unit[]> | undefined;

function index(): Map<string, Unit[]> {
  const units = new Map<string, Unit[]>();
  for (const [name, unit] of Object.entries(TABLE).flatMap(([kind, rows]) =>
    rows.flatMap((row) => readRow(kind, row)),
  )) {
    units.set(name, [...(units.get(name) ?? []), unit]);
  }
  return units;
}

/** The units of a name. An ounce is a mass or a volume. */
export function unitsNamed(typed: string): Unit[] | undefined {
  if (UNSURE.test(typed)) return undefined;
  byName ??= index();
  const name = typed
    .toLowerCase()
    .replace(/(met|lit)re/, '$1er')
    .replace(/^(?:degrees? |deg |° ?)(?=[cf])/, '');
  return byName.get(name) ?? byName.get(name.replace(/(?<=[a-z]{3})s$/, ''));
}
