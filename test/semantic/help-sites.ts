// Model-written help sites. Each line is a question, its answer, and other ways in which visitors ask it.

const SHOP = `
How long does delivery take?|Orders leave our warehouse within a day and reach most addresses in three to five working days.|when will my parcel arrive|how many days until I get my package
What if my order arrives broken?|Send us a photo of the damage within two weeks and we replace the item for free.|my vase turned up smashed|the thing I bought was cracked in the box
Do you ship abroad?|We deliver to most countries. Import duty is paid by the customer.|can you send things overseas|is international shipping available
How much is postage?|Standard postage is 4.50, and free on orders over 60.|what does shipping cost|is there a fee for delivery
Can I return something I do not like?|You have 30 days to send back anything unused.|I changed my mind about a purchase|what is your returns policy
When will I get my refund?|The money is back on your card five working days after we receive the item.|how long do refunds take|I am still waiting to be reimbursed
Can I change or cancel an order?|Until it is packed, yes. Write to us with the order number.|I ordered by mistake and want to stop it|is it too late to modify what I bought
Which payment methods do you accept?|All major credit cards, PayPal and bank transfer.|can I pay with visa|do you take debit cards
How do I use a discount code?|Enter it in the box at the checkout, before paying.|where do I type my coupon|my voucher is not being applied
Do you offer gift wrapping?|Tick the box at the checkout and add a handwritten message.|can you wrap a birthday present|I want to include a note for the recipient
Where is my order?|Follow the tracking link in your dispatch e-mail.|how can I track my package|check the status of my shipment
I forgot my password|Choose Reset on the sign-in page and we send you a link.|I cannot log in to my account|locked out of my profile
How do I stop the newsletter?|Use the link at the foot of any message.|unsubscribe from your emails|I get too much marketing mail from you
Do you have a physical store?|Our showroom in Leeds is open from Tuesday to Saturday.|can I visit your shop in person|what are your opening hours
How do I choose the right size?|Each product has a chart with measurements in centimetres.|will a medium fit me|do your clothes run large or small
Is an item that is sold out coming back?|Most are made again within six weeks. Join the waiting list to hear first.|when will you restock|the product I want is unavailable
Do your products have a guarantee?|Everything is covered against faults for two years.|how long is the warranty|it stopped working after six months
Do you sell to businesses?|Shops and restaurants get trade prices on fifty pieces or more.|do you do wholesale|is it cheaper to buy in bulk
Is your packaging recyclable?|We use only cardboard and paper, never plastic.|are your boxes eco friendly|what do you do for the environment
How do I contact you?|Ring us on weekdays, or use the chat window.|what is your phone number|I want to speak to a human
Are you hiring?|Open positions are listed on our careers page.|can I work for you|how to apply for a job
Is my personal data safe?|We encrypt your details and never sell them.|what is your privacy policy|do you share my information with anyone
How should I clean wool?|Wash it by hand in cold water and dry it flat.|can my sweater go in the laundry|getting a stain out of a jumper
Can I swap an item for another colour?|Yes, exchanges are free within 30 days.|I would rather have the blue one|exchange for a different shade`;

const SOFTWARE = `
How do I create a Quillo account?|Press Get started and confirm your e-mail address.|how to sign up for Quillo|I want to register as a new user
How do I delete my Quillo account?|Open Settings and choose Close. All notes are erased after 30 days.|leave Quillo for good|permanently remove my profile from Quillo
How much does Quillo cost?|The basic plan is free. Pro is 8 dollars a month.|what is the price of Quillo|is Quillo expensive to use
How do I cancel my Quillo subscription?|Under Billing, choose End plan. You keep Pro until the period is over.|stop paying for Quillo|I do not want Quillo to renew my membership
Where are my Quillo invoices?|Every one is under Billing, as a PDF.|I need a receipt from Quillo|get a copy of my Quillo bill for taxes
Can I use Quillo offline?|Yes. Changes are synced when you are connected again.|does Quillo work without internet|using Quillo on a plane with no wifi
Is there a Quillo app for phones?|Yes, for iOS and Android.|can I get Quillo on my mobile|does Quillo run on a tablet
How do I share a Quillo note?|Press Share and enter the address of the person, or copy the link.|let a colleague see my Quillo page|send a Quillo document to a friend
How do I restore a deleted note in Quillo?|It stays in the Trash for 30 days.|I accidentally erased something in Quillo|recover a lost Quillo page
How do I export my notes from Quillo?|Choose Export for a zip of Markdown files.|download all my Quillo data|make a backup of everything in Quillo
How do I import notes into Quillo?|Drop the files from your old tool on the window.|move my documents from another program to Quillo|migrate to Quillo from a different app
Why is Quillo slow?|Very large notebooks and old browsers take longer to load.|Quillo keeps lagging and freezing|how to make Quillo run faster
How do I turn on dark mode in Quillo?|Pick a theme under Appearance.|the Quillo screen is too bright at night|make the Quillo background black
How do I change the language of Quillo?|Pick one of twelve under Settings.|can I have Quillo in Spanish|is Quillo translated into French
How do I mute Quillo notifications?|Switch them off under Settings, for all notebooks or for one.|Quillo sends too many alerts|silence the reminders from Quillo
How do I add pictures to a Quillo note?|Paste them, or drag them in. Each may be 20 MB.|insert a photo in Quillo|upload an image to my Quillo page
Does Quillo have two-step verification?|Yes, with an authenticator app or a security key.|protect my Quillo login from hackers|extra authentication when signing in to Quillo
How do I add people to my Quillo team?|Owners can invite members under Workspace.|give a new employee access to Quillo|bring my coworkers into Quillo
How much storage does Quillo give me?|One gigabyte for free, and a hundred with Pro.|I ran out of space in Quillo|what is the capacity limit of Quillo
Does Quillo have a student discount?|Pro is half price with a school address.|is Quillo cheaper for universities|Quillo pricing for teachers and education
How do I print from Quillo?|Choose Print, or save the note as a PDF.|get a paper copy of a Quillo note|send a Quillo page to my printer
How do I report a bug in Quillo?|Choose Help, then Feedback, and describe what happened.|Quillo crashed with an error|tell Quillo that something is broken
Can I see earlier versions of a Quillo note?|History shows every edit of the past year.|undo changes that someone made in Quillo|go back to a previous revision in Quillo
How do I make the text bigger in Quillo?|Use the zoom slider under Appearance.|the Quillo font is too small to read|enlarge the letters in Quillo`;

const VET = `
How often should my dog be vaccinated?|Puppies need two injections, then a booster every year.|when does a puppy need its shots|is a yearly jab necessary for dogs
What should I do in an emergency at night?|Ring the usual number, and the vet on duty will answer.|my dog needs urgent help after hours|who do I call when you are closed
Is chocolate dangerous for dogs?|Yes, it is toxic. So are grapes, onions and some sweets.|my dog ate a candy bar|which foods are poisonous to dogs
Why is my dog scratching?|Fleas and allergies are the usual causes.|my dog has itchy skin|the dog has a rash and keeps licking it
Why is my dog vomiting?|Often it ate something bad. See us if it lasts over a day.|my dog keeps throwing up|dog has an upset stomach and nausea
How much should I feed my dog?|Go by the table on the bag, split over two meals.|what portion of food does a dog need|how many times a day should a dog eat
Is my dog overweight?|You should feel the ribs easily. We run a free slimming clinic.|I think my dog is getting fat|helping an obese dog lose pounds
When should my dog be neutered?|Usually between six and twelve months.|best age for castration|how to stop my dog getting pregnant
Can my dog travel abroad?|It needs a microchip, a rabies shot and a health certificate.|taking the dog on holiday to another country|does a dog need a passport to fly
How do I book an appointment?|Use the calendar on this site, or ring reception.|schedule a visit with the vet|can I reserve a consultation online
Do you accept pet insurance?|Yes, and we can send the claim for you.|is the treatment covered by my policy|will my insurer pay you directly
Can I pay in instalments?|Bills over 300 can be spread over six months.|I cannot afford the whole cost at once|do you have a monthly payment plan
How do I look after my dog's teeth?|Brush them daily, and have them checked each year.|my dog has bad breath and sore gums|dental care for a dog
Why is my dog limping?|Look for a thorn in the paw. In older dogs it may be arthritis.|my dog hurt his leg|the dog has trouble walking
How do I calm my dog during fireworks?|Close the curtains, play music and give it a den.|my dog is scared of loud noises|dog gets anxious in thunder storms
How do I get a repeat prescription?|Order it two days ahead and collect it at reception.|I need more of my dog's medicine|refill the pills for my dog
Do you make home visits?|Yes, within ten miles, on weekday afternoons.|can the vet come to my house|I am unable to bring my dog to the clinic
Is there parking at the practice?|There are eight spaces behind the building.|where can I leave my car|can I drive to you
How do I prepare my dog for an operation?|Give no food after midnight. Water is fine.|should a dog fast before surgery|what to do ahead of an anaesthetic
How do I remove a tick from my dog?|Twist it out with a hook, close to the skin.|there is an insect stuck in my dog's fur|getting rid of a parasite that has bitten the dog
Can dogs overheat in summer?|Yes. Walk them early, and never leave one in a car.|is hot weather bad for my dog|signs of heat stroke in a dog
What happens when it is time to say goodbye?|We can put your pet to sleep here or at home, and arrange cremation.|euthanasia for an old dog|my dog is dying
How much exercise does my dog need?|Most need an hour a day.|how far should I walk my dog|can a dog come running with me
Do you treat rabbits and birds?|Yes, and reptiles on Fridays.|will you see my parrot|do you look after exotic animals`;

export interface HelpSite {
  records: { question: string; answer: string }[];
  /** Each with the position of the record that answers it. */
  asked: [query: string, index: number][];
}

function read(text: string): HelpSite {
  const lines = text
    .trim()
    .split('\n')
    .map((line) => line.split('|'));
  return {
    records: lines.map(([question, answer]) => ({ question, answer })),
    asked: lines.flatMap((line, index) => line.slice(2).map((query): [string, number] => [query, index])),
  };
}

export const HELP_SITES = { shop: read(SHOP), software: read(SOFTWARE), vet: read(VET) };
