import { LETTER_SIZES } from './letter-sizes.js';
import type { LanguageTable } from './table.js';

export default {
  common:
    'el la los las un una unos unas y o de del a al en con por para es son se su sus mi me lo le que cómo cuál ' +
    'cuándo dónde quién cuánto cuántos hay puedo puede tengo sin',
  everyday:
    'ahora algo antes aquí bien cada cosa dar debo desde después día esta este estar hace hacer hasta ir más ' +
    'mucho muy necesito nada otro otra pasa pero poder quiero saber ser si sobre solo también tarda tener ' +
    'tiempo tiene todo usar ver vez ya',
  same:
    `${LETTER_SIZES} ` +
    'y=& uno=1 dos=2 tres=3 cuatro=4 cinco=5 seis=6 siete=7 ocho=8 nueve=9 diez=10 san=santo=sto santa=sta ' +
    'avenida=av=avda doctor=dr litro=l plus=+ x=×',
  endings: '=s=es o=a=os=as z=ces ar=o=a=an=ado=ada=ando er=e=en=ido=ida ir=e=en=ido=ida',
  units:
    'mm=milímetro cm=centímetro m=metro km=kilómetro mg=miligramo g=gramo=gr kg=kilogramo=kilo ml=mililitro ' +
    'cl=centilitro l=litro in=pulgada=″ w=vatio kw=kilovatio v=voltio gb=gigabyte=giga tb=terabyte h=hora ' +
    'min=minuto',
  sizes: 's=pequeño=pequeña=chica m=mediano=mediana l=grande xl=extra-grande',
  denials: { no: 'no', without: 'sin', free: '', ends: 'con para en', suffixes: '' },
  intents: {
    atMost: 'menos de #|por menos de #|por debajo de #|hasta #|máximo #|como máximo #|# o menos',
    atLeast: 'más de #|por más de #|por encima de #|desde #|a partir de #|mínimo #|al menos #|# o más',
    between: 'entre # y #|de # a #|desde # hasta #|# a #',
    cheapest:
      'más barato|más barata|más baratos|más baratas|barato|barata|baratos|baratas|más económico|más económica|' +
      'menor precio',
    dearest: 'más caro|más cara|más caros|más caras|mayor precio',
    newest: 'más nuevo|más nueva|más nuevos|más nuevas|más reciente|más recientes',
    oldest: 'más antiguo|más antigua|más antiguos|más antiguas',
    today: 'hoy|esta noche',
    tomorrow: 'mañana',
    weekend: 'este fin de semana|el fin de semana',
    week: 'esta semana',
    month: 'este mes',
    upcoming: 'próximos|próximas|próximamente',
    not: 'no|sin',
  },
} satisfies LanguageTable;
