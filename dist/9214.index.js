"use strict";exports.id=9214,exports.ids=[9214],exports.modules={85902:(function(x,T,e){e.d(T,{y:()=>U});var p=e(44427),$=e(28114);function U(o,M){const{encoding:a,markLength:E}=(0,p.X0)(o)??{};if(!a)return{bytes:o,applied:[]};const O=j(o,a,E??0),g=(c,r)=>{const{start:l=o.length,end:d=l}=O[c-1]??{},u=(0,p.Lc)(o.subarray(l,d),a).slice(0,r-1);return l+((0,p.LU)(u,a)?.length??0)},[h,t]=[[],[]];let _=0;for(const c of M.toSorted((r,l)=>(0,$.C1)(r.range,l.range))){const{line:r,column:l,endLine:d,endColumn:u}=c.range,[f,m]=[g(r,l),g(d,u)],D=O[r-1]?.lineEnd??O[0]?.lineEnd??`
`,P=(0,p.LU)(c.to.replaceAll(`
`,D),a),L=(0,p.Lc)(o.subarray(f,m),a).replace(/\r\n?/g,`
`);f<_||L!==c.from||!P||(h.push(o.subarray(_,f),P),t.push(c),_=m)}return{bytes:Buffer.concat([...h,o.subarray(_)]),applied:t}}function j(o,M,a){const E=M.startsWith("utf-16")?2:1;return[...(E===2?(0,p.Lc)(o.subarray(a),M):o.toString("latin1",a)).matchAll(/([^\r\n]*)(\r\n?|\n)?/g)].map(({1:g="",2:h,index:t})=>({start:a+t*E,end:a+(t+g.length)*E,lineEnd:h}))}}),99214:(function(x,T,e){e.r(T),e.d(T,{publishSuggestions:()=>g});var p=e(85902),$=e(43156),U=e(22497),j=e(40697),o=e(54285),M=e(25421),a=e(62464);const E=50,O=6e4;async function g(t,_,c,r,l){const d=l.filter(n=>n.counts&&n.fix!==void 0);if(d.length===0)return;const u={...t.repo,pull_number:_},f=async()=>{const n=await t.list(s=>t.api.pulls.listReviewComments({...u,...s}));return new Set(n.map(({body:s})=>s.split(/\r?\n/,1)[0]??""))},[m,D]=await Promise.all([t.list(n=>t.api.pulls.listFiles({...u,...n})),f()]),P=new Map(m.map(({filename:n,patch:s})=>[n,(0,M.H)(s)])),L=(0,$.$z)(d,({file:n,fix:s})=>`${s.range.line} ${n}`),i=(await(0,$.lX)([...L.values()],n=>h(r,n))).filter(({path:n,first:s,last:v})=>P.get(n)?.some(R=>R.first<=s&&v<=R.last)).filter(({marker:n,body:s})=>!D.has(n)&&s.length<O).slice(0,E);if(i.length===0)return;const C=i.map(({path:n,first:s,last:v,marker:R,body:B})=>({path:n,body:`${R}
${B}`,line:v,side:"RIGHT",...s<v&&{start_line:s,start_side:"RIGHT"}})),y=`docgate can repair ${(0,j.U9)(C.length,"place")} in this change.`;await t.add(()=>t.api.pulls.createReview({...u,commit_id:c,event:"COMMENT",body:y,comments:C}),async()=>(await f()).has(i[0]?.marker??"")||void 0)}async function h(t,_){const[c="",r]=[_[0]?.file,_.map(({fix:i})=>i)],l=r[0]?.range.line??1,d=Math.max(l,...r.map(({range:i})=>i.endLine-+(i.endColumn===1))),u=(await t.text(c)).split(`
`),f=(0,p.y)(Buffer.from(u.join(`
`)),r).bytes.toString().split(`
`),m=f.slice(l-1,d+f.length-u.length).join(`
`),D="`".repeat(Math.max(3,...(m.match(/`+/g)??[]).map(({length:i})=>i+1))),P=(0,U.s)(`${c}\0${m}`).slice(0,16),L=_.map(({message:i,hint:C})=>(0,o.CS)(C?`${i}. ${C}`:i));return{path:c,first:l,last:d,marker:(0,a.we)("fix",P),body:`${L.join(`

`)}

${D}suggestion
${m}
${D}`}}})};
