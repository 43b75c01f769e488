export const id=9214,ids=[9214],modules={85902:((B,T,t)=>{t.d(T,{y:()=>U});var d=t(44427),x=t(28114);function U(o,g){const{encoding:a,markLength:E}=(0,d.X0)(o)??{};if(!a)return{bytes:o,applied:[]};const D=v(o,a,E??0),P=(c,r)=>{const{start:l=o.length,end:u=l}=D[c-1]??{},p=(0,d.Lc)(o.subarray(l,u),a).slice(0,r-1);return l+((0,d.LU)(p,a)?.length??0)},[h,m]=[[],[]];let s=0;for(const c of g.toSorted((r,l)=>(0,x.C1)(r.range,l.range))){const{line:r,column:l,endLine:u,endColumn:p}=c.range,[_,f]=[P(r,l),P(u,p)],M=D[r-1]?.lineEnd??D[0]?.lineEnd??`
`,O=(0,d.LU)(c.to.replaceAll(`
`,M),a),L=(0,d.Lc)(o.subarray(_,f),a).replace(/\r\n?/g,`
`);_<s||L!==c.from||!O||(h.push(o.subarray(s,_),O),m.push(c),s=f)}return{bytes:Buffer.concat([...h,o.subarray(s)]),applied:m}}function v(o,g,a){const E=g.startsWith("utf-16")?2:1;return[...(E===2?(0,d.Lc)(o.subarray(a),g):o.toString("latin1",a)).matchAll(/([^\r\n]*)(\r\n?|\n)?/g)].map(({1:P="",2:h,index:m})=>({start:a+m*E,end:a+(m+P.length)*E,lineEnd:h}))}}),99214:((B,T,t)=>{t.r(T),t.d(T,{publishSuggestions:()=>h});var d=t(77598),x=t.n(d),U=t(85902),v=t(43156),o=t(40697),g=t(54285),a=t(25421),E=t(62464);const D=50,P=6e4;async function h(s,c,r,l,u){const p=u.filter(n=>n.counts&&n.fix!==void 0);if(p.length===0)return;const _={...s.repo,pull_number:c},f=async()=>{const n=await s.list(e=>s.api.pulls.listReviewComments({..._,...e}));return new Set(n.map(({body:e})=>e.split(/\r?\n/,1)[0]??""))},[M,O]=await Promise.all([s.list(n=>s.api.pulls.listFiles({..._,...n})),f()]),L=new Map(M.map(({filename:n,patch:e})=>[n,(0,a.H)(e)])),$=(0,v.$z)(p,({file:n,fix:e})=>`${e.range.line} ${n}`),i=(await(0,v.lX)([...$.values()],n=>m(l,n))).filter(({path:n,first:e,last:y})=>L.get(n)?.some(R=>R.first<=e&&y<=R.last)).filter(({marker:n,body:e})=>!O.has(n)&&e.length<P).slice(0,D);if(i.length===0)return;const C=i.map(({path:n,first:e,last:y,marker:R,body:A})=>({path:n,body:`${R}
${A}`,line:y,side:"RIGHT",...e<y&&{start_line:e,start_side:"RIGHT"}})),I=`docgate can repair ${(0,o.U9)(C.length,"place")} in this change.`;await s.add(()=>s.api.pulls.createReview({..._,commit_id:r,event:"COMMENT",body:I,comments:C}),async()=>(await f()).has(i[0]?.marker??"")||void 0)}async function m(s,c){const[r="",l]=[c[0]?.file,c.map(({fix:i})=>i)],u=l[0]?.range.line??1,p=Math.max(u,...l.map(({range:i})=>i.endLine-+(i.endColumn===1))),_=(await s.text(r)).split(`
`),f=(0,U.y)(Buffer.from(_.join(`
`)),l).bytes.toString().split(`
`),M=f.slice(u-1,p+f.length-_.length).join(`
`),O="`".repeat(Math.max(3,...(M.match(/`+/g)??[]).map(({length:i})=>i+1))),L=(0,d.createHash)("sha256").update(`${r}\0${M}`).digest("hex").slice(0,16),$=c.map(({message:i,hint:C})=>(0,g.CS)(C?`${i}. ${C}`:i));return{path:r,first:u,last:p,marker:(0,E.we)("fix",L),body:`${$.join(`

`)}

${O}suggestion
${M}
${O}`}}})};
