import { LETTER_SIZES } from './letter-sizes.js';
import type { LanguageTable } from './table.js';

export default {
  common:
    'o a os as um uma e ou de do da dos das em no na nos nas ao com por para são se eu meu minha que como qual ' +
    'quais quando onde quem quanto posso pode tenho sem',
  everyday:
    'agora ainda antes aqui até bem cada coisa dar demora depois devo dia esse esta este estar faço fazer há ' +
    'ir já mais mas muito outro outra preciso quero saber ser só sobre também tem tempo ter todo tudo usar ver ' +
    'vez você',
  same:
    `${LETTER_SIZES} ` +
    'e=& dois=duas=2 três=3 quatro=4 cinco=5 seis=6 sete=7 oito=8 nove=9 dez=10 santo=sto santa=sta avenida=av ' +
    'doutor=dr litro=l plus=+ x=×',
  endings: '=s=es o=a=os=as ao=oes=aes al=ais el=eis m=ns ar=o=a=am=ado=ada=ando er=e=em=ido=ida',
  units:
    'mm=milímetro cm=centímetro m=metro km=quilômetro mg=miligrama g=grama=gr kg=quilograma=quilo ml=mililitro ' +
    'cl=centilitro l=litro in=polegada=pol=″ w=watt kw=quilowatt v=volt gb=gigabyte=giga tb=terabyte h=hora ' +
    'min=minuto',
  sizes: 's=p=pequeno=pequena m=médio=média l=grande xl=gg=extra-grande',
  denials: { no: 'não', without: 'sem', free: '', ends: 'com para em', suffixes: '' },
  intents: {
    atMost: 'menos de #|por menos de #|abaixo de #|até #|no máximo #|máximo #|# ou menos',
    atLeast: 'mais de #|por mais de #|acima de #|a partir de #|pelo menos #|no mínimo #|# ou mais',
    between: 'entre # e #|de # a #|de # até #|# a #',
    cheapest: 'mais barato|mais barata|mais baratos|mais baratas|barato|barata|baratos|baratas|menor preço',
    dearest: 'mais caro|mais cara|mais caros|mais caras|maior preço',
    newest: 'mais novo|mais nova|mais novos|mais novas|mais recente|mais recentes',
    oldest: 'mais antigo|mais antiga|mais antigos|mais antigas',
    today: 'hoje|esta noite|hoje à noite',
    tomorrow: 'amanhã',
    weekend: 'este fim de semana|neste fim de semana|no fim de semana|neste final de semana',
    week: 'esta semana|nesta semana',
    month: 'este mês|neste mês',
    upcoming: 'próximos|próximas|em breve',
    not: 'não|sem',
  },
} satisfies LanguageTable;
