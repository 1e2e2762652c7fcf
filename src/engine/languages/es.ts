import type { LanguageTable } from './table.js';

export default {
  common:
    'el la los las un una unos unas y o de del a al en con por para es son se su sus mi me lo le que cómo cuál cuándo dónde quién cuánto cuántos hay puedo puede tengo',
  same: 'y=& uno=1 dos=2 tres=3 cuatro=4 cinco=5 seis=6 siete=7 ocho=8 nueve=9 diez=10 san=santo=sto santa=sta avenida=av=avda doctor=dr litro=l',
  endings: '=s=es o=a=os=as z=ces ar=o=a=an=ado=ada=ando er=e=en=ido=ida ir=e=en=ido=ida',
} satisfies LanguageTable;
