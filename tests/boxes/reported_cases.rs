//! Jobs on which users of other packers (BoxPacker, py3dbp, skjolber's 3d-bin-container-packing and others) reported a
//! wrong answer, with the right one. A few are scaled up.

use serde_json::{Value, json};

use crate::common::{solve, value};

const STARTS: u64 = 300;

/// Reads entries such as `40x30x25 *12 w9.5 upright`, into the fields that count and weigh them.
fn entries(text: &str, count: &str, weight: &str) -> Vec<Value> {
    let entry = |text: &str| {
        let mut words = text.split_whitespace();
        let size: Vec<f64> = words.next().unwrap().split('x').map(|side| side.parse().unwrap()).collect();
        let mut entry = json!({"size": size});
        for word in words {
            match word.split_at(1) {
                ("*", number) => entry[count] = number.parse().unwrap(),
                ("w", number) => entry[weight] = number.parse().unwrap(),
                _ => entry["rotation"] = json!(word),
            }
        }
        entry
    };
    text.split(',').map(entry).collect()
}

/// Everything goes into this many containers.
#[track_caller]
fn needs(count: u32, containers: &str, items: &str) {
    let job = json!({"containers": entries(containers, "count", "max_weight"), "items": entries(items, "quantity", "weight")});
    reaches(&job, count, |result| result["solution"]["unplaced"] == json!([]) && value(result) <= count.into());
}

/// This many pieces go into the container.
#[track_caller]
fn loads(count: u32, container: &str, item: &str) {
    let mut items = entries(item, "quantity", "weight");
    items[0]["value"] = json!(1);
    let job = json!({"objective": "max_load", "containers": entries(container, "count", "max_weight"), "items": items});
    reaches(&job, count, |result| value(result) >= count.into());
}

/// Most jobs are right after a few starts, and need not use up the rest.
#[track_caller]
fn reaches(job: &Value, count: u32, is_right: impl Fn(&Value) -> bool) {
    assert!([STARTS / 30, STARTS].iter().any(|&starts| is_right(&solve(job, starts))), "{count} is not reached");
}

#[test]
fn an_obvious_fit_is_not_missed() {
    needs(1, "220x210x230 w1200", "80x120x140 *4 w90 upright");
    needs(1, "160x130x70", "105x70x14, 152x101x5, 80x70x50, 97x71x28, 95x70x28");
    needs(1, "420x420x260", "167x132x55 *29");
    needs(1, "250x160x1 w100", "30x70x1 *18 w1");
    needs(1, "165x225x25", "20x69x20 *23 upright");
    needs(1, "725x725x650", "260x260x460 *6");
    needs(1, "160x180x160 w1000", "42x100x70 *11 w1");
    needs(1, "200x200x200 w1000", "150x150x150 w1, 50x50x50 *37 w1");
    needs(1, "280x175x180", "140x35x30 *60");
    needs(1, "250x250x200 w49900", "200x60x50 *20 w200");
    needs(1, "25x36x21 w14900", "6x12x20 *12 w10");
    needs(1, "240x150x180", "70x70x95 *6, 95x75x95 *3 upright");
    needs(1, "220x310x26 w1920", "130x140x10 *4 w100, 70x110x17 *2 w100");
    needs(1, "60x90x1", "45x60x1 upright, 45x30x1 upright, 30x30x1 upright, 15x30x1 upright");
    needs(1, "400x300x200 w990", "345x250x55 w10, 225x180x55 w10, 265x195x30 w10, 260x190x30 w10");
    needs(1, "600x400x400 w17995000", "130x130x240 *18 w250000");
    needs(1, "425x250x150", "260x198x65 *2 w0.303, 175x122x45 *2 w0.231");
    needs(1, "6x1x5 w100", "3x1x2 *5 w1");
    needs(1, "90x40x30 w100", "40x30x30 *3 w1");
    loads(30, "200x200x300 *1 w630", "65x66x83 *100 w19");
    needs(1, "145x147x145 *2", "100x70x90, 80x75x90, 60x75x80");
    needs(1, "1400x1000x1000", "980x950x590 *2");
    needs(1, "60x40x25", "35x25x14 *3, 35x23x13");
    needs(1, "14x185x78", "7x37x39 *20");
    needs(2, "282x222x190 w9", "213x187x180 w1, 217x170x78 w1, 129x102x71 w1");
    needs(
        1,
        "1200x800x2150 w400000",
        "590x390x390 *5 w10880 upright, 590x390x470 *6 w10890 upright, 590x390x330 *9 w10060 upright",
    );
    needs(
        6,
        "5758x2352x2385 w21800",
        "1480x1140x1140 *3 w1 upright, 1480x1140x750 *19 w1 upright, 2240x1480x1200 w1 upright, 2240x1480x1300 w1 \
         upright, 2240x1480x1480 w1 upright, 2240x1480x1600 *6 w1 upright, 2240x1480x2240 *8 w1 upright, \
         2240x1480x750 w1 upright, 250x180x150 w1 upright, 2600x260x1400 *7 w1 upright, 400x350x230 *2 w1 upright",
    );
    needs(
        2,
        "1200x800x1800 *6 w1500",
        "530x290x370 *14 w8 upright, 530x230x290 *16 w6 upright, 430x210x270 *20 w5 upright",
    );
}

#[test]
fn decimals_that_add_up_fit() {
    needs(1, "15x12x2 w15", "12x10x0.7 *2 w1");
    needs(1, "12x12x5.5 w70", "12x12x0.005 *2 w0.0375");
    needs(1, "11x5.5x8.5 w1500", "8.1x2.2x5.2 w20, 8.1x3.3x5.2 w20");
    needs(1, "30x10x10 w0.3", "10x10x10 *3 w0.1");
    needs(1, "35x42x21 w14900", "7.5x6x18.5 *28 w10");
}

#[test]
fn payloads_are_kept_without_waste() {
    needs(2, "22x22x22 w35", "10x10x10 *5 w10");
    needs(13, "576x766x418 w31500", "250x500x350 *2 w12842, 165x160x262 *60 w5375");
    needs(2, "29x29x29 *2 w68", "10x10x10 *2 w2, 10x10x10 w3, 10x10x10 w4, 10x10x10 *5 w8, 10x10x10 *3 w18");
}

#[test]
fn the_fewest_cartons_are_chosen_from_several_sizes() {
    needs(2, "2x2x2 w1000, 4x4x4 w1000", "1x1x1 *4 w100, 2x2x2 *4 w100, 4x4x4 w100");
    needs(1, "51x33x33, 50x40x40", "28x19x9 *6");
    needs(
        9,
        "410x310x310 w58000, 410x310x260 w58000, 410x310x205 w58000, 310x310x210 w58000, 310x210x210 w58000, \
         310x210x155 w58000, 210x160x105 w58000",
        "150x100x100 *200 w1",
    );
    needs(
        1,
        "145x220x35 w5000, 160x220x77 w5000, 225x310x102 w5000, 200x250x150 w5000, 230x230x230 w5000, 215x305x250 \
         w5000, 305x305x305 w5000, 375x375x300 w5000",
        "15x130x130 *20 w3",
    );
    needs(2, "3150x1520x1 *1, 3150x760x1 *1", "1485x945x1, 2725x585x1, 650x585x1");
    needs(2, "100x100x100 *1, 120x120x120 *1", "90x90x90, 80x80x80");
}

#[test]
fn thousands_of_equal_items_are_packed() {
    needs(1, "800x1200x1300 w500000", "150x110x5 *8928 w56");
    needs(2, "5900x2340x2370 *2 w50000", "375x375x375 *600 w1");
    loads(110, "306x102x112 *1", "225x5x20 *130");
    needs(1, "1203x235x269 w19500", "62.5x12.5x163 *222 w35, 56x13x148 *383 w30.6");
    needs(
        209,
        "410x310x310 w58000, 410x310x260 w58000, 410x310x205 w58000, 310x310x210 w58000, 310x210x210 w58000, \
         310x210x155 w58000, 210x160x105 w58000",
        "150x100x100 *5000 w1",
    );
    needs(12, "800x1200x1300 w500000", "150x110x5 *100000 w56");
    loads(8928, "800x1200x1300 *1 w500000", "150x110x5 *12000 w56");
}

#[test]
fn shrinking_an_item_never_costs_a_carton() {
    for shrunk in 0..=12 {
        needs(1, "220x210x230", &format!("80x120x140 *3 upright, {}x{}x140 upright", 80 - shrunk, 120 - 3 * shrunk));
        needs(1, "6x1x5", &format!("3x1x2 *4, {}x1x2", 3.0 - f64::from(shrunk) / 10.0));
    }
}
