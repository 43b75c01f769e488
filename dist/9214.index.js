"use strict";exports.id=9214,exports.ids=[9214],exports.modules={85902:(function(x,C,t){t.d(C,{y:()=>U});var f=t(44427),T=t(28114);function U(o,g){const{encoding:a,markLength:E}=(0,f.X0)(o)??{};if(!a)return{bytes:o,applied:[]};const D=j(o,a,E??0),P=(l,r)=>{const{start:i=o.length,end:u=i}=D[l-1]??{},d=(0,f.Lc)(o.subarray(i,u),a).slice(0,r-1);return i+((0,f.LU)(d,a)?.length??0)},[h,m]=[[],[]];let s=0;for(const l of g.toSorted((r,i)=>(0,T.C1)(r.range,i.range))){const{line:r,column:i,endLine:u,endColumn:d}=l.range,[_,p]=[P(r,i),P(u,d)],M=D[r-1]?.lineEnd??D[0]?.lineEnd??`
`,O=(0,f.LU)(l.to.replaceAll(`
`,M),a),L=(0,f.Lc)(o.subarray(_,p),a).replace(/\r\n?/g,`
`);_<s||L!==l.from||!O||(h.push(o.subarray(s,_),O),m.push(l),s=p)}return{bytes:Buffer.concat([...h,o.subarray(s)]),applied:m}}function j(o,g,a){const E=g.startsWith("utf-16")?2:1;return[...(E===2?(0,f.Lc)(o.subarray(a),g):o.toString("latin1",a)).matchAll(/([^\r\n]*)(\r\n?|\n)?/g)].map(({1:P="",2:h,index:m})=>({start:a+m*E,end:a+(m+P.length)*E,lineEnd:h}))}}),99214:(function(x,C,t){t.r(C),t.d(C,{publishSuggestions:()=>h});var f=t(85902),T=t(43156),U=t(22497),j=t(40697),o=t(54285),g=t(90687),a=t(25421),E=t(62464);const D=50,P=6e4;async function h(s,l,r,i,u){const d=u.filter(n=>n.counts&&n.fix!==void 0);if(d.length===0)return;const _={...s.repo,pull_number:l},p=async()=>{const n=await s.list(e=>s.api.pulls.listReviewComments({..._,...e}));return new Set(n.map(({body:e})=>e.split(/\r?\n/,1)[0]??""))},[M,O]=await Promise.all([s.list(n=>s.api.pulls.listFiles({..._,...n})),p()]),L=new Map(M.map(({filename:n,patch:e})=>[n,(0,a.H)(e)])),B=(0,T.$z)(d,({file:n,fix:e})=>`${e.range.line} ${n}`),c=(await(0,T.lX)([...B.values()],n=>m(i,n))).filter(({path:n,first:e,last:v})=>L.get(n)?.some(R=>R.first<=e&&v<=R.last)).filter(({marker:n,body:e})=>!O.has(n)&&e.length<P).slice(0,D);if(c.length===0)return;const I=c.map(({path:n,first:e,last:v,marker:R,body:A})=>({path:n,body:`${R}
${A}`,line:v,side:"RIGHT",...e<v&&{start_line:e,start_side:"RIGHT"}})),y=`docgate can repair ${(0,j.U9)(I.length,"place")} in this change.`;await s.add(()=>s.api.pulls.createReview({..._,commit_id:r,event:"COMMENT",body:y,comments:I}),async()=>(await p()).has(c[0]?.marker??"")||void 0)}async function m(s,l){const[r="",i]=[l[0]?.file,l.map(({fix:c})=>c)],u=i[0]?.range.line??1,d=Math.max(u,...i.map(({range:c})=>c.endLine-+(c.endColumn===1))),_=(await s.text(r)).split(`
`),p=(0,f.y)(Buffer.from(_.join(`
`)),i).bytes.toString().split(`
`),M=p.slice(u-1,d+p.length-_.length).join(`
`),O="`".repeat(Math.max(3,...(M.match(/`+/g)??[]).map(({length:c})=>c+1))),L=(0,U.s)(`${r}\0${M}`).slice(0,16),B=l.map(c=>(0,o.CS)((0,g.mu)(c)));return{path:r,first:u,last:d,marker:(0,E.we)("fix",L),body:`${B.join(`

`)}

${O}suggestion
${M}
${O}`}}})};
